package org.nacre.bench.peers;

import static org.assertj.core.api.Assertions.assertThat;

import exchange.core2.core.orderbook.IOrderBook;
import exchange.core2.core.orderbook.OrderBookDirectImpl;
import exchange.core2.core.orderbook.OrderBookNaiveImpl;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nacre.model.command.Cancel;
import org.nacre.testkit.book.BookComparison;
import org.nacre.testkit.book.BookDifference;
import org.nacre.testkit.book.BookFeature;

/** The benchmark's peers, compared with Nacre as a user would compare a book. {@code -Dnacre.flows=N} plays more. */
class PeersTest {
    private static final int FLOWS = Integer.getInteger("nacre.flows", 300);
    private static final Set<BookFeature> EXCHANGE_CORE = Set.of(
            BookFeature.MARKET, BookFeature.IOC, BookFeature.REDUCE, BookFeature.REPRICE, BookFeature.SUB_DOLLAR);

    static Stream<IOrderBook.OrderBookFactory> exchangeCore() {
        return Stream.of(OrderBookDirectImpl::new, OrderBookNaiveImpl::new);
    }

    @Test
    void parityLosesLiveOrdersWhenAFilledOrderAtTheirPriceIsCancelled() {
        BookDifference difference =
                BookComparison.of(() -> new ParityAdapter(true)).find().orElseThrow();

        assertThat(difference.commands()).hasSize(5).element(3).isInstanceOf(Cancel.class);
        assertThat(difference.actual()).isEqualTo("trades nothing");
    }

    @Test
    void parityOtherwiseTradesAsNacreDoes() {
        BookComparison.of(() -> new ParityAdapter(false)).withFlows(FLOWS).check();
    }

    @ParameterizedTest
    @MethodSource("exchangeCore")
    void exchangeCoreTradesAndShowsDepthAsNacreDoes(IOrderBook.OrderBookFactory kind) {
        BookComparison.of(() -> new ExchangeCoreAdapter(kind, EXCHANGE_CORE))
                .withFlows(FLOWS)
                .check();
    }

    @ParameterizedTest
    @MethodSource("exchangeCore")
    void exchangeCoreNamesFillOrKillButNeverFillsOne(IOrderBook.OrderBookFactory kind) {
        BookDifference difference = BookComparison.of(() -> new ExchangeCoreAdapter(kind, Set.of(BookFeature.FOK)))
                .find()
                .orElseThrow();

        assertThat(difference.commands()).last().asString().endsWith("fok");
        assertThat(difference.actual()).isEqualTo("trades nothing");
    }
}
