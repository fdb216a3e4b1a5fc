import quickfix.*;

/** Logs on, sends a buy and logs out. QuickFIX/J prints each message. */
public class Client {
    public static void main(String[] args) throws Exception {
        var settings = new SessionSettings(args[0]);
        var client = new SocketInitiator(new ApplicationAdapter(), new MemoryStoreFactory(), settings, new DefaultMessageFactory());
        client.start();
        while (!client.isLoggedOn()) Thread.sleep(50);
        var order = new Message();
        order.getHeader().setString(35, "D");
        order.setField(new quickfix.field.TransactTime());
        java.util.Map.of(11, "B" + System.currentTimeMillis(), 55, "XYZ", 54, "1", 38, "100", 40, "2", 44, "10.02", 59, "R", 528, "A").forEach(order::setString);
        Session.sendToTarget(order, client.getSessions().get(0));
        client.stop();
    }
}
