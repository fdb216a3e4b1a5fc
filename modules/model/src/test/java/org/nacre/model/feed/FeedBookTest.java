package org.nacre.model.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.feed.internal.ImmutableAdded;
import org.nacre.model.feed.internal.ImmutableChanged;
import org.nacre.model.feed.internal.ImmutableExecuted;
import org.nacre.model.feed.internal.ImmutableHiddenTrade;
import org.nacre.model.feed.internal.ImmutableRemoved;
import org.nacre.model.feed.internal.ImmutableTradingStatus;
import org.nacre.model.view.PriceLevel;
import org.nacre.model.view.internal.ImmutablePriceLevel;

class FeedBookTest {
    private static final Price TEN = Price.parse("10.00");

    private final FeedBook book = FeedBook.create();

    @BeforeEach
    void showThreeBidsAndAnOffer() {
        book.accept(ImmutableTradingStatus.of(1, "XYZ", Phase.CONTINUOUS));
        book.accept(ImmutableAdded.of(2, "XYZ", 1, BUY, Price.parse("9.99"), 30, false));
        book.accept(ImmutableAdded.of(3, "XYZ", 2, BUY, TEN, 200, false));
        book.accept(ImmutableAdded.of(4, "XYZ", 3, BUY, TEN, 200, true));
        book.accept(ImmutableAdded.of(5, "XYZ", 4, SELL, Price.parse("10.01"), 5, false));
    }

    @Test
    void addsUpEachPriceBestFirst() {
        assertThat(book.depth("XYZ", BUY)).containsExactly(level("10.00", 400), level("9.99", 30));
        assertThat(book.top("XYZ").bid()).contains(level("10.00", 400));
        assertThat(book.top("XYZ").offer()).contains(level("10.01", 5));
        assertThat(book.phase("XYZ")).isEqualTo(Phase.CONTINUOUS);
    }

    @Test
    void knowsNothingOfOtherSymbols() {
        assertThat(book.depth("ABC", BUY)).isEmpty();
        assertThat(book.top("ABC").offer()).isEmpty();
        assertThat(book.phase("ABC")).isEqualTo(Phase.CLOSED);
    }

    @Test
    void followsEachKindOfMessage() {
        book.accept(ImmutableExecuted.of(6, "XYZ", 2, 1, 200, TEN));
        book.accept(ImmutableExecuted.of(7, "XYZ", 3, 1, 50, Price.parse("10.01")));
        book.accept(ImmutableHiddenTrade.of(8, "XYZ", 3, 100, TEN));
        book.accept(ImmutableChanged.of(9, "XYZ", 1, Price.parse("9.98"), 20));
        book.accept(ImmutableRemoved.of(10, "XYZ", 4));

        assertThat(book.depth("XYZ", BUY)).containsExactly(level("10.00", 150), level("9.98", 20));
        assertThat(book.depth("XYZ", SELL)).isEmpty();
    }

    static Stream<Arguments> misfits() {
        return Stream.of(
                arguments(ImmutableRemoved.of(7, "XYZ", 2), "7 came after 5"),
                arguments(ImmutableRemoved.of(5, "XYZ", 2), "5 came after 5"),
                arguments(ImmutableRemoved.of(6, "XYZ", 9), "9 is not displayed"),
                arguments(ImmutableChanged.of(6, "XYZ", 9, TEN, 1), "9 is not displayed"),
                arguments(ImmutableAdded.of(6, "XYZ", 2, BUY, TEN, 1, false), "2 is already displayed"),
                arguments(ImmutableExecuted.of(6, "XYZ", 2, 1, 201, TEN), "2 shows only 200"));
    }

    @ParameterizedTest
    @MethodSource("misfits")
    void refusesAMessageThatDoesNotFitAndCarriesOn(FeedMessage misfit, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> book.accept(misfit))
                .withMessageContaining(cause);

        book.accept(ImmutableRemoved.of(6, "XYZ", 1));
        assertThat(book.depth("XYZ", BUY)).containsExactly(level("10.00", 400));
    }

    private static PriceLevel level(String price, long size) {
        return ImmutablePriceLevel.of(Price.parse(price), size);
    }
}
