package org.nacre.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.nacre.model.Instructions.hidden;
import static org.nacre.model.Instructions.identifyRetail;
import static org.nacre.model.Instructions.ioc;
import static org.nacre.model.Instructions.midpointPeg;
import static org.nacre.model.Instructions.reserve;
import static org.nacre.model.Instructions.retail;
import static org.nacre.model.Instructions.slide;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nacre.model.Phase;
import org.nacre.model.Port;
import org.nacre.model.Sliding;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Halt;
import org.nacre.model.command.Replace;
import org.nacre.model.command.Resume;
import org.nacre.model.command.SetPort;
import org.nacre.model.feed.FeedBook;
import org.nacre.model.feed.FeedMessage;
import org.nacre.model.view.PriceLevel;

class FeedTest extends EngineFixture {
    @Test
    void beginsWithEachSymbolsPhase() {
        assertLines(feed.stream().map(FeedMessage::toString), "1 XYZ status continuous");
    }

    @Test
    void isTheSameWhateverIsHiddenUntilItTrades() {
        List<FeedMessage> plainFeed = new ArrayList<>();
        Engine plain =
                Engine.builder().addInstrument(XYZ).onFeed(plainFeed::add).build();
        List.of(buy(1, 100, "10.00"), sell(2, 200, "10.05"), Cancel.of(1)).forEach(plain::submit);

        given(
                away("9.90", "10.01"),
                buy(70, 500, "9.99", hidden()),
                buy(71, 500, "9.99", midpointPeg()),
                buy(72, 100, "10.03", slide(Sliding.MULTIPLE)),
                sell(73, 900, "10.05", reserve(200)),
                away("9.90", "10.00"),
                away("9.92", "10.01"),
                Replace.of(73).withQuantity(300),
                Cancel.of(70),
                buy(74, 100, "9.00", ioc()),
                Cancel.of(72));

        assertThat(feed).hasSize(4).isEqualTo(plainFeed);
    }

    @Test
    void aRefillLooksLikeANewOrder() {
        expectFeed(sell(7, 900, "10.00", reserve(200)), "2 XYZ added 1 sell 200 @ 10.00");
        expectFeed(buy(8, 150, "10.00"), """
                3 XYZ executed 1 150 @ 10.00
                4 XYZ removed 1
                5 XYZ added 2 sell 200 @ 10.00
                """);
        expectFeed(buy(9, 250, "10.00"), """
                6 XYZ executed 2 200 @ 10.00
                7 XYZ hidden trade 50 @ 10.00
                8 XYZ added 3 sell 200 @ 10.00
                """);
    }

    @Test
    void aSlidOrdersWorkingPriceShowsOnlyInItsTrades() {
        given(away("9.90", "10.01"));
        expectFeed(buy(1, 300, "10.03"), "2 XYZ added 1 buy 300 @ 10.00");
        expectFeed(sell(2, 100, "10.00"), "3 XYZ executed 1 100 @ 10.01");
        expectFeed(away("9.90", "10.05"), "4 XYZ changed 1 to 200 @ 10.01");
        expectFeed(Replace.of(1).withQuantity(200), "5 XYZ changed 1 to 100 @ 10.01");
    }

    @Test
    void isSilentInAHaltAndPublishesTheMatchAsTradingResumes() {
        given(
                SetPort.of(Port.of("rmo").withRetailMember(true)),
                buy(1, 300, "10.00", retail(), identifyRetail(true)).withPort("rmo"));
        expectFeed(Halt.regulatory("XYZ"), """
                3 XYZ removed 1
                4 XYZ status halted
                """);
        expectFeed(sell(2, 100, "10.00"), "");
        given(away("9.99", "10.01"));
        expectFeed(Resume.of("XYZ"), """
                5 XYZ status continuous
                6 XYZ hidden trade 100 @ 10.00
                7 XYZ added 2 buy 200 @ 10.00 RTAL
                """);
    }

    @Test
    void aLateConsumerGoesOnFromARefreshAndIgnoresWhatItAlreadyHas() {
        given(buy(1, 100, "10.00"), sell(2, 500, "10.05", reserve(200)), buy(3, 100, "9.99", hidden()));
        FeedBook late = FeedBook.create();
        late.refresh(engine.refresh());

        given(buy(4, 250, "10.05"), Cancel.of(1), buy(5, 70, "9.98"));
        feed.forEach(late);

        assertThat(late.phase("XYZ")).isEqualTo(Phase.CONTINUOUS);
        assertThat(late.depth("XYZ", BUY))
                .hasSize(1)
                .isEqualTo(engine.market("XYZ").depth(BUY));
        assertThat(late.depth("XYZ", SELL))
                .hasSize(1)
                .isEqualTo(engine.market("XYZ").depth(SELL));
    }

    @Test
    void aFeedBookCanListenToARestoredEngine() throws IOException {
        given(buy(1, 100, "10.00"));
        FeedBook book = FeedBook.create();

        engine = Engine.builder().onFeed(book).restore(new ByteArrayInputStream(snapshot(engine)));
        given(sell(2, 30, "10.00"));

        assertThat(book.depth("XYZ", BUY)).map(PriceLevel::size).containsExactly(70L);
    }

    @Test
    void thereIsNoRefreshWithoutAFeed() {
        assertThatIllegalStateException()
                .isThrownBy(Engine.builder().build()::refresh)
                .withMessageContaining("onFeed");
    }
}
