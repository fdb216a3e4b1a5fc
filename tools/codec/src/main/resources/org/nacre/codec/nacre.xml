<?xml version="1.0" encoding="UTF-8"?>
<!--
  Nacre's commands, events and feed messages, and the protocol between a cluster and its clients. Messages and fields
  have the names of the Java classes and accessors, whose Javadoc explains them.

  Every message travels in a frame: its length (uint32), its CRC-32C (uint32), and the message, which starts with a
  messageHeader. A field of type "nested" holds whole frames end to end: one, none for an absent value, or those of a list.

  To change the schema, raise its version, and add fields, groups and data only after those of their kind, each with
  sinceVersion. Never reuse an id or an enum's number.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="nacre" id="2614" version="1" byteOrder="littleEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="groupSizeEncoding">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="numInGroup" primitiveType="uint16"/>
    </composite>
    <composite name="text" description="A name that is absent has no bytes.">
      <type name="length" primitiveType="uint16"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>
    </composite>
    <composite name="decimalText" description="An exact number such as -0.00335, with no exponent. One that is absent has no bytes.">
      <type name="length" primitiveType="uint8"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="US-ASCII"/>
    </composite>
    <composite name="nested">
      <type name="length" primitiveType="uint32" maxValue="1073741824"/>
      <type name="varData" primitiveType="uint8" length="0"/>
    </composite>
    <type name="price" primitiveType="int64" description="Millionths of a dollar."/>
    <type name="optionalPrice" primitiveType="int64" presence="optional" description="A price, or -2^63 for none."/>
    <type name="optionalInt64" primitiveType="int64" presence="optional" description="A number, or -2^63 for none."/>
    <type name="percent" primitiveType="int64" description="Millionths of one percent."/>
    <type name="time" primitiveType="int64" description="Nanoseconds since midnight, Eastern."/>
    <enum name="Flag" encodingType="uint8">
      <validValue name="NO">0</validValue>
      <validValue name="YES">1</validValue>
    </enum>
    <enum name="SideCode" encodingType="uint8">
      <validValue name="BUY">0</validValue>
      <validValue name="SELL">1</validValue>
    </enum>
    <enum name="TimeInForceCode" encodingType="uint8">
      <validValue name="RHO">0</validValue>
      <validValue name="IOC">1</validValue>
      <validValue name="FOK">2</validValue>
    </enum>
    <enum name="PegCode" encodingType="uint8">
      <validValue name="MIDPOINT">0</validValue>
      <validValue name="PRIMARY">1</validValue>
    </enum>
    <enum name="SlidingCode" encodingType="uint8">
      <validValue name="ONCE">0</validValue>
      <validValue name="MULTIPLE">1</validValue>
      <validValue name="ONCE_UNLESS_CROSSED">2</validValue>
      <validValue name="NONE">3</validValue>
    </enum>
    <enum name="ShortSaleCode" encodingType="uint8">
      <validValue name="SHORT">0</validValue>
      <validValue name="EXEMPT">1</validValue>
    </enum>
    <enum name="SelfTradeModeCode" encodingType="uint8">
      <validValue name="NEWEST">0</validValue>
      <validValue name="OLDEST">1</validValue>
      <validValue name="BOTH">2</validValue>
      <validValue name="DECREMENT">3</validValue>
    </enum>
    <enum name="SelfTradeScopeCode" encodingType="uint8">
      <validValue name="MPID">0</validValue>
      <validValue name="FIRM">1</validValue>
      <validValue name="PARENT">2</validValue>
    </enum>
    <enum name="TicksCode" encodingType="uint8">
      <validValue name="EQUITY">0</validValue>
      <validValue name="NICKEL">1</validValue>
      <validValue name="PENNY">2</validValue>
      <validValue name="PENNY_ALL">3</validValue>
    </enum>
    <enum name="ActionCode" encodingType="uint8">
      <validValue name="CANCEL">0</validValue>
      <validValue name="BLOCK">1</validValue>
      <validValue name="CANCEL_AND_BLOCK">2</validValue>
      <validValue name="UNBLOCK">3</validValue>
    </enum>
    <enum name="PhaseCode" encodingType="uint8">
      <validValue name="CLOSED">0</validValue>
      <validValue name="PRE_OPEN">1</validValue>
      <validValue name="CONTINUOUS">2</validValue>
      <validValue name="HALTED">3</validValue>
    </enum>
    <enum name="DestinationCode" encodingType="uint8">
      <validValue name="IOC">0</validValue>
      <validValue name="OPENING">1</validValue>
      <validValue name="REOPENING">2</validValue>
      <validValue name="CLOSING">3</validValue>
    </enum>
    <enum name="OriginCode" encodingType="uint8">
      <validValue name="ENTRY">0</validValue>
      <validValue name="ADVANCE">1</validValue>
      <validValue name="UNBLOCK">2</validValue>
      <validValue name="OPENING">3</validValue>
    </enum>
    <composite name="givenInt64" description="An optional number from a member, who may send any, so that none can stand for absent.">
      <ref name="present" type="Flag"/>
      <type name="value" primitiveType="int64"/>
    </composite>
    <set name="InstructionFlags" encodingType="uint32">
      <choice name="notWhenLocked">0</choice>
      <choice name="hidden">1</choice>
      <choice name="postOnly">2</choice>
      <choice name="iso">3</choice>
      <choice name="aggregate">4</choice>
      <choice name="route">5</choice>
      <choice name="pac">6</choice>
      <choice name="retail">7</choice>
    </set>
  </types>

  <!-- Commands: 1 to 99 -->
  <sbe:message name="NewOrder" id="1">
    <field name="orderId" id="1" type="int64"/>
    <field name="side" id="2" type="SideCode"/>
    <field name="quantity" id="3" type="int64"/>
    <field name="price" id="4" type="givenInt64" description="The limit, as a price. A market order has none."/>
    <data name="symbol" id="5" type="text"/>
    <data name="port" id="6" type="text"/>
    <data name="instructions" id="7" type="nested"/>
  </sbe:message>
  <sbe:message name="Cancel" id="2">
    <field name="orderId" id="1" type="int64"/>
  </sbe:message>
  <sbe:message name="Replace" id="3">
    <field name="orderId" id="1" type="int64"/>
    <field name="quantity" id="2" type="givenInt64"/>
    <field name="price" id="3" type="givenInt64" description="The new limit, as a price."/>
  </sbe:message>
  <sbe:message name="AwayFill" id="4">
    <field name="orderId" id="1" type="int64"/>
    <field name="quantity" id="2" type="int64"/>
    <field name="price" id="3" type="price"/>
  </sbe:message>
  <sbe:message name="AwayReturn" id="5">
    <field name="orderId" id="1" type="int64"/>
  </sbe:message>
  <sbe:message name="AwayQuote" id="6">
    <field name="bid" id="1" type="optionalPrice"/>
    <field name="bidSize" id="2" type="optionalInt64"/>
    <field name="offer" id="3" type="optionalPrice"/>
    <field name="offerSize" id="4" type="optionalInt64"/>
    <data name="symbol" id="5" type="text"/>
  </sbe:message>
  <sbe:message name="LastSale" id="7">
    <field name="price" id="1" type="price"/>
    <data name="symbol" id="2" type="text"/>
  </sbe:message>
  <sbe:message name="Bands" id="8">
    <field name="lower" id="1" type="price"/>
    <field name="upper" id="2" type="price"/>
    <data name="symbol" id="3" type="text"/>
  </sbe:message>
  <sbe:message name="ShortSaleRestriction" id="9">
    <field name="on" id="1" type="Flag"/>
    <data name="symbol" id="2" type="text"/>
  </sbe:message>
  <sbe:message name="Halt" id="10">
    <field name="regulatory" id="1" type="Flag"/>
    <field name="closeHeld" id="2" type="Flag"/>
    <data name="symbol" id="3" type="text"/>
  </sbe:message>
  <sbe:message name="Resume" id="11">
    <data name="symbol" id="1" type="text"/>
  </sbe:message>
  <sbe:message name="ForceOpen" id="12">
    <data name="symbol" id="1" type="text"/>
  </sbe:message>
  <sbe:message name="Level3Halt" id="13"/>
  <sbe:message name="MoveClock" id="14">
    <field name="time" id="1" type="time"/>
  </sbe:message>
  <sbe:message name="MassCancel" id="15">
    <field name="action" id="1" type="ActionCode"/>
    <data name="mpid" id="2" type="text"/>
  </sbe:message>
  <sbe:message name="AddInstrument" id="16">
    <field name="option" id="1" type="Flag"/>
    <field name="ticks" id="2" type="TicksCode"/>
    <field name="roundLot" id="3" type="int64"/>
    <field name="priorClose" id="4" type="optionalPrice"/>
    <data name="symbol" id="5" type="text"/>
  </sbe:message>
  <sbe:message name="SetPort" id="17">
    <field name="retailMember" id="1" type="Flag"/>
    <field name="retailIdentified" id="2" type="Flag"/>
    <data name="name" id="3" type="text"/>
    <data name="mpid" id="4" type="text"/>
    <data name="firm" id="5" type="text"/>
    <data name="parent" id="6" type="text"/>
    <data name="limits" id="7" type="nested" description="An OrderLimits."/>
  </sbe:message>
  <sbe:message name="SetMemberLimits" id="18">
    <data name="mpid" id="1" type="text"/>
    <data name="perOrder" id="2" type="nested" description="An OrderLimits."/>
    <data name="grossNotional" id="3" type="decimalText"/>
    <data name="netNotional" id="4" type="decimalText"/>
  </sbe:message>
  <sbe:message name="StartDay" id="19" description="The rulebook and the clock's first time. It is refused once the engine has applied a command.">
    <field name="time" id="1" type="time"/>
    <field name="entry" id="2" type="time"/>
    <field name="openingRoute" id="3" type="time"/>
    <field name="opening" id="4" type="time"/>
    <field name="closingRoute" id="5" type="time"/>
    <field name="closing" id="6" type="time"/>
    <field name="collar" id="7" type="price"/>
    <group name="switchedOff" id="8">
      <data name="fileNumber" id="9" type="text"/>
    </group>
    <data name="fee" id="10" type="text" description="Dollars a share, or a percentage that ends in %. So are the next three."/>
    <data name="rebate" id="11" type="text"/>
    <data name="subDollarFee" id="12" type="text"/>
    <data name="subDollarRebate" id="13" type="text"/>
    <data name="protection" id="14" type="nested" description="A PriceProtection."/>
  </sbe:message>

  <!-- Parts of other messages: 101 to 199 -->
  <sbe:message name="Instructions" id="101">
    <field name="flags" id="1" type="InstructionFlags"/>
    <field name="timeInForce" id="2" type="TimeInForceCode" presence="optional"/>
    <field name="peg" id="3" type="PegCode" presence="optional"/>
    <field name="pegOffset" id="4" type="optionalPrice"/>
    <field name="minimum" id="5" type="givenInt64"/>
    <field name="floor" id="6" type="givenInt64"/>
    <field name="sliding" id="7" type="SlidingCode" presence="optional"/>
    <field name="collar" id="8" type="optionalPrice"/>
    <field name="protectionTicks" id="9" type="givenInt64"/>
    <field name="identifyRetail" id="10" type="Flag" presence="optional"/>
    <field name="shortSale" id="11" type="ShortSaleCode" presence="optional"/>
    <data name="protection" id="12" type="nested" description="A PriceProtection."/>
    <data name="selfTradePrevention" id="13" type="nested"/>
  </sbe:message>
  <sbe:message name="PriceProtection" id="102">
    <field name="amount" id="1" type="price"/>
    <field name="percent" id="2" type="percent"/>
  </sbe:message>
  <sbe:message name="SelfTradePrevention" id="103">
    <field name="mode" id="1" type="SelfTradeModeCode"/>
    <field name="level" id="2" type="SelfTradeScopeCode"/>
    <data name="group" id="3" type="text"/>
  </sbe:message>
  <sbe:message name="OrderLimits" id="104">
    <field name="maxShares" id="1" type="optionalInt64"/>
    <data name="protection" id="2" type="nested" description="A PriceProtection."/>
    <data name="maxNotional" id="3" type="decimalText"/>
  </sbe:message>
  <sbe:message name="Explanation" id="105">
    <group name="figures" id="1">
      <data name="value" id="2" type="decimalText"/>
    </group>
    <data name="reason" id="3" type="text" description="A code such as trading-collar."/>
    <data name="rule" id="4" type="text" description="A citation such as Rule 2618(b)(1)."/>
    <data name="wording" id="5" type="text" description="Each {name} or {#name} in it stands for the next figure, and names it."/>
  </sbe:message>

  <!-- Events: 201 to 299 -->
  <sbe:message name="OrderAccepted" id="201">
    <data name="explanation" id="1" type="nested"/>
    <data name="order" id="2" type="nested" description="A NewOrder."/>
  </sbe:message>
  <sbe:message name="OrderRejected" id="202">
    <data name="explanation" id="1" type="nested"/>
    <data name="order" id="2" type="nested" description="A NewOrder."/>
  </sbe:message>
  <sbe:message name="OrderRested" id="203">
    <field name="orderId" id="1" type="int64"/>
    <field name="workingPrice" id="2" type="optionalPrice"/>
    <field name="displayPrice" id="3" type="optionalPrice"/>
    <field name="open" id="4" type="int64"/>
    <field name="shown" id="5" type="int64"/>
    <data name="explanation" id="6" type="nested"/>
    <data name="port" id="7" type="text"/>
    <data name="symbol" id="8" type="text"/>
  </sbe:message>
  <sbe:message name="OrderRefilled" id="204">
    <field name="orderId" id="1" type="int64"/>
    <field name="workingPrice" id="2" type="optionalPrice"/>
    <field name="displayPrice" id="3" type="optionalPrice"/>
    <field name="open" id="4" type="int64"/>
    <field name="shown" id="5" type="int64"/>
    <data name="explanation" id="6" type="nested"/>
    <data name="port" id="7" type="text"/>
    <data name="symbol" id="8" type="text"/>
  </sbe:message>
  <sbe:message name="OrderMoved" id="205">
    <field name="orderId" id="1" type="int64"/>
    <field name="workingPrice" id="2" type="optionalPrice"/>
    <field name="displayPrice" id="3" type="optionalPrice"/>
    <field name="open" id="4" type="int64"/>
    <field name="shown" id="5" type="int64"/>
    <field name="advance" id="6" type="Flag"/>
    <field name="timestampKept" id="7" type="Flag"/>
    <data name="explanation" id="8" type="nested"/>
    <data name="port" id="9" type="text"/>
    <data name="symbol" id="10" type="text"/>
  </sbe:message>
  <sbe:message name="OrderQueued" id="206">
    <field name="orderId" id="1" type="int64"/>
    <field name="open" id="2" type="int64"/>
    <data name="explanation" id="3" type="nested"/>
    <data name="port" id="4" type="text"/>
    <data name="symbol" id="5" type="text"/>
  </sbe:message>
  <sbe:message name="OrderCancelled" id="207">
    <field name="orderId" id="1" type="int64"/>
    <field name="quantity" id="2" type="int64"/>
    <data name="explanation" id="3" type="nested"/>
    <data name="port" id="4" type="text"/>
    <data name="symbol" id="5" type="text"/>
  </sbe:message>
  <sbe:message name="OrderDecremented" id="208">
    <field name="orderId" id="1" type="int64"/>
    <field name="quantity" id="2" type="int64"/>
    <field name="open" id="3" type="int64"/>
    <data name="explanation" id="4" type="nested"/>
    <data name="port" id="5" type="text"/>
    <data name="symbol" id="6" type="text"/>
  </sbe:message>
  <sbe:message name="OrderReplaced" id="209">
    <field name="orderId" id="1" type="int64"/>
    <field name="quantity" id="2" type="int64"/>
    <field name="price" id="3" type="optionalPrice"/>
    <field name="open" id="4" type="int64"/>
    <field name="timestampKept" id="5" type="Flag"/>
    <data name="explanation" id="6" type="nested"/>
    <data name="port" id="7" type="text"/>
    <data name="symbol" id="8" type="text"/>
  </sbe:message>
  <sbe:message name="ChangeRefused" id="210">
    <field name="orderId" id="1" type="int64"/>
    <data name="explanation" id="2" type="nested"/>
    <data name="port" id="3" type="text"/>
  </sbe:message>
  <sbe:message name="WalkStopped" id="211">
    <field name="orderId" id="1" type="int64"/>
    <data name="explanation" id="2" type="nested"/>
    <data name="port" id="3" type="text"/>
    <data name="symbol" id="4" type="text"/>
  </sbe:message>
  <sbe:message name="OrderRouted" id="212">
    <field name="orderId" id="1" type="int64"/>
    <field name="side" id="2" type="SideCode"/>
    <field name="quantity" id="3" type="int64"/>
    <field name="price" id="4" type="optionalPrice"/>
    <field name="destination" id="5" type="DestinationCode"/>
    <field name="retail" id="6" type="Flag"/>
    <data name="explanation" id="7" type="nested"/>
    <data name="port" id="8" type="text"/>
    <data name="symbol" id="9" type="text"/>
  </sbe:message>
  <sbe:message name="OrderFilledAway" id="213">
    <field name="orderId" id="1" type="int64"/>
    <field name="tradeId" id="2" type="int64"/>
    <field name="quantity" id="3" type="int64"/>
    <field name="price" id="4" type="price"/>
    <data name="explanation" id="5" type="nested"/>
    <data name="port" id="6" type="text"/>
    <data name="symbol" id="7" type="text"/>
  </sbe:message>
  <sbe:message name="OrderReturned" id="214">
    <field name="orderId" id="1" type="int64"/>
    <field name="quantity" id="2" type="int64"/>
    <data name="explanation" id="3" type="nested"/>
    <data name="port" id="4" type="text"/>
    <data name="symbol" id="5" type="text"/>
  </sbe:message>
  <sbe:message name="CancelPending" id="215">
    <field name="orderId" id="1" type="int64"/>
    <data name="explanation" id="2" type="nested"/>
    <data name="port" id="3" type="text"/>
    <data name="symbol" id="4" type="text"/>
  </sbe:message>
  <sbe:message name="Trade" id="216">
    <field name="tradeId" id="1" type="int64"/>
    <field name="time" id="2" type="time"/>
    <field name="buyOrderId" id="3" type="int64"/>
    <field name="buyOpen" id="4" type="int64"/>
    <field name="sellOrderId" id="5" type="int64"/>
    <field name="sellOpen" id="6" type="int64"/>
    <field name="quantity" id="7" type="int64"/>
    <field name="price" id="8" type="price"/>
    <field name="takerSide" id="9" type="SideCode" presence="optional"/>
    <field name="origin" id="10" type="OriginCode"/>
    <data name="explanation" id="11" type="nested"/>
    <data name="symbol" id="12" type="text"/>
    <data name="buyPort" id="13" type="text"/>
    <data name="buyFeePerShare" id="14" type="decimalText"/>
    <data name="sellPort" id="15" type="text"/>
    <data name="sellFeePerShare" id="16" type="decimalText"/>
  </sbe:message>
  <sbe:message name="PhaseChanged" id="217">
    <field name="phase" id="1" type="PhaseCode"/>
    <data name="explanation" id="2" type="nested"/>
    <data name="symbol" id="3" type="text"/>
  </sbe:message>
  <sbe:message name="MemberStatusChanged" id="218">
    <field name="accepting" id="1" type="Flag"/>
    <data name="explanation" id="2" type="nested"/>
    <data name="mpid" id="3" type="text"/>
  </sbe:message>

  <!-- The public feed: 301 to 399 -->
  <sbe:message name="Added" id="301">
    <field name="sequence" id="1" type="int64"/>
    <field name="feedId" id="2" type="int64"/>
    <field name="side" id="3" type="SideCode"/>
    <field name="price" id="4" type="price"/>
    <field name="size" id="5" type="int64"/>
    <field name="retail" id="6" type="Flag"/>
    <data name="symbol" id="7" type="text"/>
  </sbe:message>
  <sbe:message name="Changed" id="302">
    <field name="sequence" id="1" type="int64"/>
    <field name="feedId" id="2" type="int64"/>
    <field name="price" id="3" type="price"/>
    <field name="size" id="4" type="int64"/>
    <data name="symbol" id="5" type="text"/>
  </sbe:message>
  <sbe:message name="Executed" id="303">
    <field name="sequence" id="1" type="int64"/>
    <field name="feedId" id="2" type="int64"/>
    <field name="tradeId" id="3" type="int64"/>
    <field name="size" id="4" type="int64"/>
    <field name="price" id="5" type="price"/>
    <data name="symbol" id="6" type="text"/>
  </sbe:message>
  <sbe:message name="Removed" id="304">
    <field name="sequence" id="1" type="int64"/>
    <field name="feedId" id="2" type="int64"/>
    <data name="symbol" id="3" type="text"/>
  </sbe:message>
  <sbe:message name="HiddenTrade" id="305">
    <field name="sequence" id="1" type="int64"/>
    <field name="tradeId" id="2" type="int64"/>
    <field name="size" id="3" type="int64"/>
    <field name="price" id="4" type="price"/>
    <data name="symbol" id="5" type="text"/>
  </sbe:message>
  <sbe:message name="TradingStatus" id="306">
    <field name="sequence" id="1" type="int64"/>
    <field name="phase" id="2" type="PhaseCode"/>
    <data name="symbol" id="3" type="text"/>
  </sbe:message>
  <sbe:message name="FeedRefresh" id="307">
    <field name="sequence" id="1" type="int64"/>
    <data name="phases" id="2" type="nested" description="A TradingStatus for each symbol."/>
    <data name="displayed" id="3" type="nested" description="A list of Added."/>
  </sbe:message>

  <!-- Between a client and a cluster: 401 to 499. See docs/cluster.md. -->
  <sbe:message name="Hello" id="401" description="From a client: the start of a session, and again after a change of leader.">
    <field name="received" id="1" type="int64" description="The index of the last reply that the client has, or -1 for whatever it last reported as read."/>
    <data name="client" id="2" type="text"/>
  </sbe:message>
  <sbe:message name="Welcome" id="402" description="The answer to Hello.">
    <field name="applied" id="1" type="int64" description="The number of the last command applied for this client, or 0."/>
    <field name="received" id="2" type="int64" description="Replies go on after this index."/>
    <field name="last" id="3" type="int64" description="The index of the last reply so far."/>
  </sbe:message>
  <sbe:message name="Submit" id="403" description="From a client: a command, to be applied once.">
    <field name="number" id="1" type="int64" description="Higher than that of any earlier command of this client."/>
    <field name="previous" id="2" type="int64" description="The number of the command that this client sent to this cluster before it, or 0."/>
    <field name="read" id="3" type="int64" description="The index of the last reply that the cluster need not keep."/>
    <data name="command" id="4" type="nested"/>
  </sbe:message>
  <sbe:message name="Acknowledge" id="404" description="From a client, at least once a second. It also asks for replies that are still to be sent.">
    <field name="read" id="1" type="int64" description="The index of the last reply that the cluster need not keep."/>
  </sbe:message>
  <sbe:message name="Reply" id="405" description="To a client: what one command did, as far as it concerns this client.">
    <field name="index" id="1" type="int64" description="Counts this client's replies from 1."/>
    <field name="number" id="2" type="int64" description="The client's command that caused it, or 0 if it was another client's."/>
    <field name="more" id="3" type="Flag" description="Whether the next reply goes on with the same command."/>
    <data name="events" id="4" type="nested" description="A list of events."/>
    <data name="refusal" id="5" type="text" description="Why the command was not applied, if it was not."/>
  </sbe:message>
  <sbe:message name="Goodbye" id="406" description="From a client. The cluster closes the session.">
    <field name="read" id="1" type="int64" description="The index of the last reply that the cluster need not keep."/>
    <field name="forget" id="2" type="Flag" description="Whether the client will never come back."/>
  </sbe:message>
  <sbe:message name="Complaint" id="407" description="To a client whose message could not be used. Nothing changed.">
    <field name="fatal" id="1" type="Flag" description="Whether a new Hello would not help."/>
    <data name="cause" id="2" type="text"/>
  </sbe:message>
  <sbe:message name="StatusRequest" id="408" description="A datagram to a member's status port."/>
  <sbe:message name="Status" id="409" description="The answer to StatusRequest.">
    <field name="leader" id="1" type="Flag"/>
    <field name="founded" id="2" type="int64" description="When the cluster first had a leader, in milliseconds since 1970, or 0."/>
    <field name="position" id="3" type="int64" description="How many commands the engine has applied."/>
    <data name="stateHash" id="4" type="text"/>
  </sbe:message>
</sbe:messageSchema>
