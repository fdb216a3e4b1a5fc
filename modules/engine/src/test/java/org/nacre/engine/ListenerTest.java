package org.nacre.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.nacre.model.Reason;
import org.nacre.model.command.Cancel;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.Trade;
import org.nacre.model.feed.Added;
import org.nacre.model.feed.Executed;
import org.nacre.model.view.OrderView;

class ListenerTest extends EngineFixture {
    private void listen(Consumer<Event> listener) {
        engine = listening().addInstrument(XYZ).onEvent(listener).build();
    }

    @Test
    void seesTheEngineAsTheWholeCommandLeftIt() {
        List<Long> openAtEachEvent = new ArrayList<>();
        listen(event -> openAtEachEvent.add(engine.order(2).map(OrderView::open).orElse(0L)));
        given(sell(1, 100, "10.00"), buy(2, 300, "10.00"));

        assertThat(openAtEachEvent).containsExactly(0L, 0L, 200L, 200L, 200L);
    }

    @Test
    void oneThatThrowsLosesNoEventAndItsFirstExceptionComesOut() {
        listen(event -> {
            if (event instanceof Trade trade) {
                throw new UnsupportedOperationException("with #" + trade.sellOrderId());
            }
        });
        Engine undisturbed = Engine.builder().addInstrument(XYZ).build();
        List.of(sell(1, 100, "10.00"), sell(2, 100, "10.00"), buy(3, 300, "10.00"))
                .forEach(undisturbed::submit);
        given(sell(1, 100, "10.00"), sell(2, 100, "10.00"));
        events.clear();

        assertThatThrownBy(() -> given(buy(3, 300, "10.00")))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessage("with #1")
                .hasSuppressedException(new UnsupportedOperationException("with #2"));
        assertThat(events)
                .extracting(Event::reason)
                .containsExactly(Reason.ACCEPTED, Reason.PRICE_TIME, Reason.PRICE_TIME, Reason.AT_LIMIT);
        assertThat(engine.stateHash()).isEqualTo(undisturbed.stateHash());
        expect(Cancel.of(3), "Cancelled #3 100: user, Rule 2614(e)");
    }

    @Test
    void aFeedListenerThatThrowsCostsTheMembersNoEvent() {
        engine = listening()
                .addInstrument(XYZ)
                .onFeed(message -> {
                    if (message instanceof Added) {
                        throw new AssertionError("from the listener");
                    }
                })
                .build();

        assertThatThrownBy(() -> given(buy(1, 100, "10.00"))).hasMessage("from the listener");
        assertThat(events).extracting(Event::reason).containsExactly(Reason.ACCEPTED, Reason.AT_LIMIT);
    }

    @Test
    void theEventsOfWhatOneSubmitsFollowThoseStillToCome() {
        listen(event -> {
            if (event instanceof Trade trade) {
                engine.submit(Cancel.of(trade.buyOrderId()));
            }
        });
        given(sell(1, 100, "10.00"));
        expect(buy(2, 300, "10.00"), """
                Accepted #2: accepted, Rule 2614
                Trade #2/#1 100 @ 10.00 ENTRY by BUY: price-time, Rule 2616
                Rested #2 200 @ 10.00 shows 200 @ 10.00: at-limit, Rule 2616
                Cancelled #2 200: user, Rule 2614(e)
                """);
    }

    @Test
    void aLongChainOfSubmissionsUsesNoStack() {
        listen(event -> {
            if (event instanceof OrderCancelled cancelled && cancelled.orderId() < 20_000) {
                engine.submit(buy(cancelled.orderId() + 1, 100, "market"));
            }
        });
        given(buy(1, 100, "market"));

        assertThat(events.size()).isEqualTo(40_000);
        for (int i = 0; i < events.size(); i++) {
            assertThat(((OrderEvent) events.get(i)).orderId()).isEqualTo(1 + i / 2);
            assertThat(events.get(i).reason()).isEqualTo(i % 2 == 0 ? Reason.ACCEPTED : Reason.UNFILLED);
        }
    }

    @Test
    void thoseAfterOneThatThrowsGetEveryMessageToo() {
        List<Object> later = new ArrayList<>();
        Consumer<Object> failing = message -> {
            if (message instanceof Trade || message instanceof Executed) {
                throw new UnsupportedOperationException();
            }
        };
        feed.clear();
        engine = listening()
                .addInstrument(XYZ)
                .onEvent(failing)
                .onFeed(failing)
                .onEvent(later::add)
                .onFeed(later::add)
                .build();
        given(sell(1, 100, "10.00"));

        assertThatThrownBy(() -> given(buy(2, 100, "10.00"))).isInstanceOf(UnsupportedOperationException.class);

        assertThat(later).containsAll(events).containsAll(feed).hasSize(events.size() + feed.size());
    }

    @Test
    void anErrorIsNotHiddenBehindAnEarlierException() {
        listen(event -> {
            if (event instanceof OrderAccepted) {
                throw new IllegalStateException("first");
            }
            throw new StackOverflowError("second");
        });

        assertThatThrownBy(() -> given(buy(1, 100, "10.00")))
                .isInstanceOf(StackOverflowError.class)
                .hasSuppressedException(new IllegalStateException("first"));
    }

    @Test
    void aSnapshotThatWouldLoseEventsIsRefused() {
        listen(event -> {
            if (event instanceof OrderAccepted) {
                snapshot(engine);
            }
        });

        assertThatIllegalStateException()
                .isThrownBy(() -> given(buy(1, 100, "10.00")))
                .withMessageContaining("not yet delivered");
        assertThat(events).hasSize(2);
    }
}
