package org.nacre.fix.session;

import quickfix.Message;

/** What stands behind the sessions. A failure other than the one named here stops the server. */
public interface Exchange {
    /**
     * Acts on an application message, which is stale if it was first sent before this data folder began.
     *
     * @throws quickfix.FieldException to have it rejected
     */
    void receive(String port, Message message, boolean stale);

    /** Cancels a port's open orders. */
    void cancelAll(String port);

    /** Tells the operator of something. */
    void notice(String text);
}
