import java.nio.file.Path;
import java.time.Duration;
import org.nacre.model.Instructions;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.replay.*;

/** Every ten seconds, joins the best bid with 100 shares, unless its last order still waits. */
public class JoinTheBid implements Strategy {
    private long nextId = 1;

    @Override
    public void onStart(Market market) {
        if (market.orders().isEmpty()) {
            market.best(Side.BUY).ifPresent(bid -> market.submit(
                    NewOrder.limit(nextId++, market.symbol(), Side.BUY, 100, bid).with(Instructions.postOnly())));
        }
        market.after(Duration.ofSeconds(10), () -> onStart(market));
    }

    public static void main(String[] args) {
        Result result = Backtest.of(Path.of(args[0])).orderLatency(Duration.ofMillis(1)).run(new JoinTheBid());
        result.fills().forEach(System.out::println);
        System.out.println("P&L " + result.profitAndLoss().orElseThrow());
    }
}
