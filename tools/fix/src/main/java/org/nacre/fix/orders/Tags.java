package org.nacre.fix.orders;

/** The tags of the dialect's application messages. */
final class Tags {
    static final int ACCOUNT = 1;
    static final int AVG_PX = 6;
    static final int CL_ORD_ID = 11;
    static final int CUM_QTY = 14;
    static final int EXEC_ID = 17;
    static final int EXEC_INST = 18;
    static final int EXEC_TRANS_TYPE = 20;
    static final int LAST_MKT = 30;
    static final int LAST_PX = 31;
    static final int LAST_SHARES = 32;
    static final int ORDER_ID = 37;
    static final int ORDER_QTY = 38;
    static final int ORD_STATUS = 39;
    static final int ORD_TYPE = 40;
    static final int ORIG_CL_ORD_ID = 41;
    static final int PRICE = 44;
    static final int REF_SEQ_NUM = 45;
    static final int RULE_80A = 47;
    static final int SIDE = 54;
    static final int SYMBOL = 55;
    static final int TEXT = 58;
    static final int TIME_IN_FORCE = 59;
    static final int TRANSACT_TIME = 60;
    static final int POST_ONLY = 76;
    static final int CXL_REJ_REASON = 102;
    static final int ORD_REJ_REASON = 103;
    static final int MIN_QTY = 110;
    static final int MAX_FLOOR = 111;
    static final int EXEC_TYPE = 150;
    static final int LEAVES_QTY = 151;
    static final int PEG_OFFSET = 211;
    static final int REF_MSG_TYPE = 372;
    static final int RESTATEMENT_REASON = 378;
    static final int BUSINESS_REJECT_REF_ID = 379;
    static final int BUSINESS_REJECT_REASON = 380;
    static final int CXL_REJ_RESPONSE_TO = 434;
    static final int CAPACITY = 528;
    static final int TRADE_ID = 1003;
    static final int DISPLAY_QTY = 1138;
    static final int SELF_TRADE_PREVENTION = 7928;
    static final int SLIDING = 7947;
    static final int MIN_QTY_MODE = 9110;
    static final int ROUTING = 9303;
    static final int ROUTING_STRATEGY = 9400;
    static final int COLLAR = 9478;
    static final int DISPLAYED = 9479;
    static final int RETAIL = 9481;
    static final int ATTRIBUTION = 9482;
    static final int WORKING_PRICE = 9690;

    private Tags() {}
}
