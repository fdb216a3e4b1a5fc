package org.nacre.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.model.Amendment;
import org.nacre.model.Fee;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.event.OrderEvent;

/** The exported API, used as a user would. */
class BacktestTest {
    private static final String BOOK = "00,A,B,10.00,100,1\n00,A,A,10.03,100,2\n";

    @TempDir
    Path folder;

    private final List<String> calls = new ArrayList<>();

    private Backtest backtest(String rows) {
        return Backtest.of(new Replays(folder).write("in.csv", Replays.mbo(rows)))
                .symbol("XYZ");
    }

    private static NewOrder order(long id, Side side, long shares, String price) {
        return NewOrder.limit(id, "XYZ", side, shares, Price.parse(price));
    }

    /** Does something at the start, and notes every call with its second. */
    private Strategy noting(Consumer<Market> start) {
        return new Strategy() {
            @Override
            public void onStart(Market market) {
                start.accept(market);
            }

            @Override
            public void onBook(Market market) {
                note(
                        market,
                        "book " + market.depth(BUY, 5) + market.depth(SELL, 5) + (market.isHalted() ? " halted" : ""));
            }

            @Override
            public void onTrade(Market market, RecordedTrade trade) {
                note(
                        market,
                        "trade " + trade.quantity() + " @ " + trade.price() + " "
                                + trade.takerSide().orElse(null));
            }

            @Override
            public void onFill(Market market, Fill fill) {
                note(
                        market,
                        "fill " + fill.quantity() + ", " + fill.open() + " left, position " + market.position()
                                + ", cash " + market.cash());
            }

            @Override
            public void onOrder(Market market, OrderEvent event) {
                note(
                        market,
                        event.reason() + " "
                                + market.sharesAhead(event.orderId()).orElse(-1) + " ahead");
            }

            @Override
            public void onEnd(Market market) {
                note(market, "end with " + market.orders().size());
            }
        };
    }

    private void note(Market market, String what) {
        calls.add(market.time().getSecond() + " " + what);
    }

    @Test
    void aStrategyHearsOfEachInstantOnceItIsOver() {
        backtest(BOOK + """
                02,A,B,10.00,50,3
                03,T,A,10.00,130,0
                03,F,B,10.00,100,1
                03,F,B,10.00,30,3
                03,C,B,10.00,100,1
                03,C,B,10.00,30,3
                04,T,N,10.015,5,0
                09,N,N,,0,0
                """).run(noting(market -> {
            market.submit(order(1, BUY, 100, "10.00"));
            market.after(
                    Duration.ofSeconds(3),
                    () -> note(market, "timer, " + market.sharesAhead(1).orElseThrow() + " ahead"));
            market.at(
                    market.time().with(LocalTime.of(9, 30, 6)),
                    () -> market.submit(Replace.of(1).withQuantity(40)));
            market.after(Duration.ofSeconds(10), () -> note(market, "too late"));
        }));

        assertThat(calls)
                .containsExactly(
                        "0 book [100 at 10.00][100 at 10.03]",
                        "0 accepted 100 ahead",
                        "0 at-limit 100 ahead",
                        "2 book [250 at 10.00][100 at 10.03]",
                        "3 trade 100 @ 10.00 SELL",
                        "3 fill 30, 70 left, position 30, cash -299.8995",
                        "3 trade 30 @ 10.00 SELL",
                        "3 book [90 at 10.00][100 at 10.03]",
                        "3 timer, 0 ahead",
                        "4 trade 5 @ 10.015 null",
                        "6 user 0 ahead",
                        "9 end with 1");
    }

    @Test
    void theBookIsShownOnlyWhenTheVenuesEventIsWhole() {
        backtest("00,A,B,10.00,100,1,128\n01,C,B,10.00,100,1,0\n02,A,B,10.01,100,2,128\n")
                .run(noting(market -> {}));

        assertThat(calls).containsExactly("0 book [100 at 10.00][]", "2 book [100 at 10.01][]", "2 end with 0");
    }

    @Test
    void aHaltIsToldAndRefusesOrdersWithAnEvent() {
        Path file = new Replays(folder).write("XYZ_2012-06-21_message_1.csv", "34201,7,0,0,-1,-1\n34205,7,0,0,1,-1");

        Backtest.of(file).run(noting(market -> {
            assertThat(market.time()).isEqualTo(LocalDateTime.of(2012, 6, 21, 9, 30, 1));
            market.submit(order(1, BUY, 100, "10.00"));
        }));

        assertThat(calls).containsExactly("1 book [][] halted", "1 halted -1 ahead", "5 book [][]", "5 end with 0");
    }

    @Test
    void resultsAsWorkedOutByHand() {
        Result result = backtest(BOOK + """
                01,A,A,10.02,100,3
                05,A,B,10.01,100,4
                05,F,B,10.01,60,4
                05,C,B,10.01,60,4
                06,C,B,10.01,40,4
                10,C,A,10.02,100,3
                11,C,A,10.03,100,2
                15,A,A,10.01,1,5
                16,A,A,10.09,1,6
                """).run(noting(market -> {
            market.submit(order(1, BUY, 100, "10.03"));
            market.submit(order(2, BUY, 60, "10.01"));
        }));
        Fill taken = result.fills().get(0);
        Fill rested = result.fills().get(1);

        // 100 at 10.03 pay a fee of 0.30, and 60 at 10.01 earn a rebate of 0.201.
        assertThat(result.fills()).map(Fill::role).containsExactly(Fill.Role.TAKER, Fill.Role.MAKER);
        assertThat(result.fills()).map(Fill::fee).containsExactly(new BigDecimal("0.30"), new BigDecimal("-0.201"));
        assertThat(rested.time()).isEqualTo(LocalDateTime.of(2026, 1, 5, 9, 30, 5));
        assertThat(rested.explanation().reason()).isEqualTo(Reason.PRICE_TIME);
        assertThat(result.position()).isEqualTo(160);
        assertThat(result.fees()).isEqualTo("0.30");
        assertThat(result.rebates()).isEqualTo("0.201");
        assertThat(result.cash()).isEqualTo("-1603.699");
        // The recorded midpoints: 10.015, from second 1 10.01, from 5 10.015, from 6 10.01, from 10 10.015, from 15
        // 10.005.
        assertThat(result.midpoint()).contains(new BigDecimal("10.005"));
        assertThat(result.profitAndLoss()).contains(new BigDecimal("-2.899"));
        assertThat(result.markOut(taken, Duration.ofSeconds(1))).contains(new BigDecimal("-2.00"));
        assertThat(result.markOut(taken, Duration.ofSeconds(10))).contains(new BigDecimal("-1.50"));
        assertThat(result.markOut(rested, Duration.ofSeconds(1))).contains(new BigDecimal("0.00"));
        assertThat(result.markOut(Duration.ofSeconds(10))).isEqualTo("-1.80");
        assertThat(result.markOut(taken, Duration.ofSeconds(60))).isEmpty();
        assertThat(result.toString()).containsPattern("P&L at that midpoint +-\\$2.899\n");

        result.writeFills(folder.resolve("fills.csv"));
        assertThat(folder.resolve("fills.csv"))
                .hasContent("""
                row,time,id,side,size,price,role,fee,position,cash,midpoint,pnl,markout_1s,markout_10s,markout_60s,rule
                2,09:30:00.000000000,1,buy,100,10.03,taker,0.30,100,-1003.30,10.015,-1.80,-2.00,-1.50,,RULE
                6,09:30:05.000000000,2,buy,60,10.01,maker,-0.201,160,-1603.699,10.015,-1.299,0.00,-0.30,,RULE
                """.replace("RULE", taken.explanation().rule().citation()));
    }

    @Test
    void aSaleIsMarkedAtTheNationalMidpointAndNotWithoutOne() {
        Strategy seller = noting(market -> market.submit(order(1, SELL, 100, "0.5000")));
        Backtest backtest = backtest("00,A,B,0.5000,100,1\n05,N,N,,0,0");

        assertThat(backtest.run(seller).profitAndLoss()).isEmpty();

        Result result = backtest.addAway(new Replays(folder).write("away.csv", "09:30,0.4000,0.5003"))
                .run(seller);

        // The fee is 0.20% of $50.00.
        assertThat(result.profitAndLoss()).contains(new BigDecimal("-0.115"));
        assertThat(result.markOut(Duration.ofSeconds(1))).isEqualTo("-0.015");
    }

    @Test
    void theRulebookThePortsAndTheInstrumentApply() {
        Result result = backtest(BOOK + "09,N,N,,0,0")
                .rulebook(Rulebook.standard().withFees(FeeSchedule.standard().withFee(Fee.parse("0.001"))))
                .instrument(Instrument.equity("XYZ")
                        .withPriorClose(Price.parse("10.00"))
                        .withRoundLot(10))
                .addPort(Port.of("R").withRetailMember(true))
                .run(noting(market -> market.submit(order(1, BUY, 200, "10.03")
                        .with(Instructions.retail())
                        .with(Instructions.reserve(10))
                        .withPort("R"))));

        assertThat(result.fees()).isEqualTo("0.10");
        assertThat(calls).endsWith("9 end with 1");
    }

    @Test
    void aFillNamesItsTradeAndItsPortAndSoDoesARefusalInAHalt() {
        Path file = new Replays(folder).write("XYZ_2012-06-21_message_1.csv", """
                34200,1,1,100,100000,1
                34201,4,1,100,100000,1
                34203,7,0,0,-1,-1
                34205,7,0,0,1,-1
                """);
        List<String> ports = new ArrayList<>();

        Result result = Backtest.of(file)
                .addPort(Port.of("A"))
                .addPort(Port.of("B"))
                .run(new Strategy() {
                    @Override
                    public void onStart(Market market) {
                        market.after(Duration.ofSeconds(2), () -> {
                            market.submit(order(1, BUY, 100, "10.00").withPort("A"));
                            market.submit(order(2, SELL, 30, "10.00").withPort("B"));
                        });
                        market.after(Duration.ofSeconds(4), () -> {
                            market.submit(Replace.of(1).withQuantity(50));
                            market.submit(Replace.of(9).withQuantity(50));
                        });
                    }

                    @Override
                    public void onOrder(Market market, OrderEvent event) {
                        if (event.reason().equals(Reason.HALTED)) {
                            ports.add(event.port());
                        }
                    }
                });

        // The recorded execution was trade 1.
        assertThat(result.fills())
                .map(fill -> fill.tradeId() + " " + fill.port() + " " + fill.open() + " " + fill.fee())
                .containsExactly("2 A 70 -0.1005", "2 B 0 0.09");
        assertThat(ports).containsExactly("A", "");
    }

    @Test
    void aComparisonShowsWhatAnAmendmentIsWorth() {
        Backtest backtest = backtest("00,A,B,0.4990,100,1\n00,A,A,0.5000,100,2\n09,N,N,,0,0");
        NewOrder postOnly = order(1, BUY, 100, "0.5001").with(Instructions.postOnly());

        Comparison both = backtest.compare(() -> noting(market -> market.submit(postOnly)), Amendment.SR_PEARL_2025_50);

        assertThat(both.with().fills()).isEmpty();
        assertThat(both.without().profitAndLoss()).contains(new BigDecimal("-0.15"));
        assertThat(both.toString())
                .containsPattern("P&L at that midpoint +\\$0.00 +-\\$0.15 +\\+\\$0.15\n")
                .containsPattern("cancelled: post-only +1 +0 +\\+1\n")
                .contains("The runs part at fill 1:", "1 buys 100 @ 0.50 as taker, fee $0.10");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> backtest.rulebook(Rulebook.standard().without(Amendment.SR_PEARL_2025_50))
                        .compare(() -> new Strategy() {}, Amendment.SR_PEARL_2025_50))
                .withMessageContaining("already lack SR-PEARL-2025-50");
    }

    @Test
    void misuseIsRefusedWithItsCause() {
        Backtest backtest = backtest(BOOK);
        Result result = backtest.run(new Strategy() {});
        RuntimeException mine = new UnsupportedOperationException();

        assertThatThrownBy(() -> backtest.run(noting(market -> {
                    throw mine;
                })))
                .isSameAs(mine);
        assertRefused(
                () -> backtest.run(noting(market -> market.submit(MoveClock.to(LocalTime.NOON)))), "can submit a");
        assertRefused(() -> backtest.run(noting(market -> market.submit(Cancel.of(-1)))), "id cannot be negative");
        assertRefused(() -> backtest.run(noting(market -> market.after(Duration.ofNanos(-1), () -> {}))), "negative");
        assertRefused(() -> backtest.orderLatency(Duration.ofNanos(-1)), "a latency cannot be negative");
        assertRefused(() -> backtest.instrument(Instrument.option("O")), "is an option");
        assertRefused(() -> result.markOut(Duration.ofSeconds(5)), "after 1, 10 and 60 seconds");
        assertRefused(() -> result.writeHtml(folder.resolve("in.csv")), "is an input too");
        assertRefused(() -> Backtest.of(folder.resolve("none")).run(new Strategy() {}), "none: cannot be read");
        assertRefused(() -> backtest.dataLatency(time -> Duration.ofNanos(-1)).run(new Strategy() {}), "negative");
    }

    @Test
    void aLoopThatLetsNoTimePassIsStopped() {
        Strategy endless = new Strategy() {
            @Override
            public void onStart(Market market) {
                market.after(Duration.ZERO, () -> onStart(market));
            }
        };

        assertThatIllegalStateException()
                .isThrownBy(() -> backtest(BOOK).run(endless))
                .withMessageContaining("have let no time pass");
    }

    private static void assertRefused(Runnable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
    }
}
