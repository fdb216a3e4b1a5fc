package org.nacre.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import net.jqwik.api.statistics.Statistics;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.ChangeRefused;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderEvent;

/** A strategy never sees what it could not yet know, and never acts sooner than its commands can arrive. */
class LatencyTest {
    private static final LocalDateTime OPEN = LocalDateTime.of(2026, 1, 5, 9, 30);

    private Path recording;
    private Path quotes;

    /** All that a strategy could learn in one call. */
    private record Sight(LocalDateTime time, String what) {}

    /** Looks at everything in every call, and otherwise acts as the strategy that it wraps. */
    private static final class Witness implements Strategy {
        final List<Sight> sights = new ArrayList<>();
        private final Strategy actor;

        Witness(Strategy actor) {
            this.actor = actor;
        }

        @Override
        public void onStart(Market market) {
            actor.onStart(market);
        }

        @Override
        public void onBook(Market market) {
            look(market, "book");
            actor.onBook(market);
        }

        @Override
        public void onTrade(Market market, RecordedTrade trade) {
            look(market, trade);
        }

        @Override
        public void onFill(Market market, Fill fill) {
            look(market, fill);
        }

        @Override
        public void onOrder(Market market, OrderEvent event) {
            look(market, event);
        }

        void look(Market market, Object cause) {
            List<Object> all = new ArrayList<>(List.of(cause, market.position(), market.cash(), market.awayQuote()));
            for (Side side : Side.values()) {
                all.addAll(List.of(market.depth(side, 20), market.best(side)));
            }
            market.orders().forEach(order -> all.addAll(List.of(order, market.sharesAhead(order.id()))));
            sights.add(new Sight(market.time(), all.toString()));
        }

        List<Sight> before(LocalDateTime time) {
            return sights.stream().filter(sight -> sight.time().isBefore(time)).toList();
        }
    }

    @BeforeProperty
    void makeFiles() throws IOException {
        recording = Files.createTempFile("flow", ".csv");
        quotes = Files.createTempFile("quotes", ".csv");
    }

    @AfterProperty
    void deleteFiles() throws IOException {
        Files.delete(recording);
        Files.delete(quotes);
    }

    @Property(tries = 25)
    void withDataLatencyItSeesExactlyWhatItWouldHaveSeenThatMuchEarlier(
            @ForAll long seed, @ForAll @IntRange(max = 3_000) int millis) throws IOException {
        Duration latency = Duration.ofMillis(millis);
        Backtest backtest = backtest(new SampleFlow(seed, 150).mbo, quotes(seed, 60));
        Witness prompt = new Witness(onTimers(seed));
        Witness late = new Witness(onTimers(seed));

        Result result = backtest.run(prompt);
        Result same = backtest.dataLatency(time -> latency).run(late);

        assertThat(same.toString()).isEqualTo(result.toString());
        assertThat(late.sights).hasSizeGreaterThan(100);
        assertThat(late.sights)
                .map(sight -> new Sight(sight.time().minus(latency), sight.what()))
                .isEqualTo(prompt.sights.subList(0, late.sights.size()));
    }

    @Property(tries = 25)
    void whatIsRecordedLaterCannotChangeWhatItSeesOrDoesBeforeThatCanReachIt(
            @ForAll long seed,
            @ForAll @IntRange(min = 5, max = 30) int second,
            @ForAll @IntRange(max = 2_000) int orderMillis,
            @ForAll @IntRange(max = 2_000) int dataMillis)
            throws IOException {
        List<String> flow = new SampleFlow(seed, 150).mbo;
        String fork = "2026-01-05T14:30:%02d".formatted(second);
        List<String> other = new ArrayList<>(flow.subList(0, 1));
        flow.stream()
                .skip(1)
                .takeWhile(row -> row.split(",")[1].compareTo(fork) < 0)
                .forEach(other::add);
        other.add("%sZ,%1$sZ,160,2,1,A,A,24.00,900,0,1,128,0,0,XYZ".formatted(fork));
        other.add("2026-01-05T14:32:00Z,2026-01-05T14:32:00Z,160,2,1,R,N,,0,0,0,128,0,0,XYZ");

        Witness one = watch(backtest(flow, quotes(seed, 60)), seed, orderMillis, dataMillis);
        Witness two = watch(backtest(other, quotes(seed, second)), seed, orderMillis, dataMillis);

        LocalDateTime earliest = OPEN.plusSeconds(second).plus(Duration.ofMillis(dataMillis));
        assertThat(one.before(earliest)).isNotEmpty().isEqualTo(two.before(earliest));
        assertThat(one.sights).isNotEqualTo(two.sights);
    }

    @Property(tries = 60)
    void aCancelLosesTheRaceWithAFillExactlyIfItArrivesNoSooner(
            @ForAll @IntRange(max = 6) int orderSeconds, @ForAll @IntRange(max = 6) int dataSeconds)
            throws IOException {
        // At 20 a warning sign appears, and at 25 the order behind ours is executed.
        Files.writeString(recording, Replays.mbo("""
                00,A,B,9.00,1,1
                10,A,B,10.00,100,2
                20,T,N,10.50,1,0
                25,F,B,10.00,100,2
                25,C,B,10.00,100,2
                59,N,N,,0,0
                """));
        List<OrderEvent> events = new ArrayList<>();

        Result result = Backtest.of(recording)
                .orderLatency(Duration.ofSeconds(orderSeconds))
                .dataLatency(Duration.ofSeconds(dataSeconds))
                .run(new Strategy() {
                    @Override
                    public void onStart(Market market) {
                        market.submit(NewOrder.limit(1, market.symbol(), Side.BUY, 100, Price.parse("10.00")));
                    }

                    @Override
                    public void onTrade(Market market, RecordedTrade trade) {
                        if (trade.quantity() == 1) {
                            market.submit(Cancel.of(1));
                        }
                    }

                    @Override
                    public void onOrder(Market market, OrderEvent event) {
                        events.add(event);
                        if (event instanceof OrderAccepted) {
                            assertThat(market.time()).isEqualTo(OPEN.plusSeconds(orderSeconds + dataSeconds));
                        }
                    }
                });

        boolean lost = orderSeconds + dataSeconds >= 5;
        assertThat(result.position()).isEqualTo(lost ? 100 : 0);
        assertThat(events.stream().anyMatch(ChangeRefused.class::isInstance)).isEqualTo(lost);
        Statistics.collect(lost);
        Statistics.coverage(seen -> {
            seen.check(true).count(count -> count > 0);
            seen.check(false).count(count -> count > 0);
        });
    }

    @Property(tries = 15)
    void howeverLatencyVariesNothingOvertakesAndTheAccountAddsUp(@ForAll long seed) throws IOException {
        List<Fill> heard = new ArrayList<>();
        List<Long> accepted = new ArrayList<>();

        Result result = backtest(new SampleFlow(seed, 200).mbo, quotes(seed, 60))
                .orderLatency(jitter(seed, 0))
                .dataLatency(jitter(seed + 1, 0))
                .run(new Strategy() {
                    private long id;

                    @Override
                    public void onBook(Market market) {
                        market.submit(NewOrder.market(++id, "XYZ", id % 2 == 0 ? Side.BUY : Side.SELL, 10));
                    }

                    @Override
                    public void onFill(Market market, Fill fill) {
                        assertThat(fill.time()).isBeforeOrEqualTo(market.time());
                        heard.add(fill);
                    }

                    @Override
                    public void onOrder(Market market, OrderEvent event) {
                        accepted.add(event.orderId());
                    }
                });

        assertThat(accepted).hasSizeGreaterThan(100).isSorted();
        assertThat(heard).isNotEmpty().isEqualTo(result.fills().subList(0, heard.size()));
        BigDecimal cash = BigDecimal.ZERO;
        for (Fill fill : result.fills()) {
            BigDecimal value = fill.price().toBigDecimal().multiply(BigDecimal.valueOf(fill.quantity()));
            cash = cash.add(fill.side() == Side.SELL ? value : value.negate()).subtract(fill.fee());
        }
        assertThat(result.cash()).isEqualByComparingTo(cash);
    }

    private Backtest backtest(List<String> flow, String away) throws IOException {
        Files.write(recording, flow);
        return Backtest.of(recording).addAway(Files.writeString(quotes, away));
    }

    /** Runs a strategy that reacts to what it sees, and that also looks between calls. */
    private static Witness watch(Backtest backtest, long seed, int orderMillis, int dataMillis) {
        Witness[] witness = new Witness[1];
        witness[0] = new Witness(new RandomTrader(seed) {
            @Override
            public void onStart(Market market) {
                witness[0].look(market, "timer");
                market.after(Duration.ofMillis(170), () -> onStart(market));
            }
        });
        backtest.orderLatency(jitter(seed, orderMillis))
                .dataLatency(jitter(seed, dataMillis))
                .run(witness[0]);
        return witness[0];
    }

    /** Trades by the clock alone, so that the exchange's day does not depend on what it is told. */
    private static Strategy onTimers(long seed) {
        RandomTrader trader = new RandomTrader(seed);
        return new Strategy() {
            @Override
            public void onStart(Market market) {
                market.submit(trader.command("XYZ", Price.parse("24.99")));
                market.after(Duration.ofMillis(400), () -> onStart(market));
            }
        };
    }

    private static Function<LocalDateTime, Duration> jitter(long seed, int leastMillis) {
        Random random = new Random(seed);
        return time -> Duration.ofMillis(leastMillis + random.nextInt(900));
    }

    private static String quotes(long seed, int seconds) {
        Random random = new Random(seed);
        StringBuilder rows = new StringBuilder();
        for (int second = 0; second < seconds; second++) {
            int bid = 2495 + random.nextInt(6);
            rows.append("%d.5,%s,%s%n"
                    .formatted(34_200 + second, BigDecimal.valueOf(bid, 2), BigDecimal.valueOf(bid + 5, 2)));
        }
        return rows.toString();
    }
}
