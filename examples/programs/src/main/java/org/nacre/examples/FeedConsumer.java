package org.nacre.examples;

import org.nacre.engine.Engine;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.model.feed.FeedBook;
import org.nacre.model.view.PriceLevel;

/** Watches the market through the public feed, which shows a reserve order one slice at a time and no hidden order. */
public final class FeedConsumer {
    private FeedConsumer() {}

    /** Prints the feed of a short story, and the book that it rebuilds. */
    public static void main(String[] args) {
        FeedBook book = FeedBook.create();
        Engine engine = Engine.builder()
                .addInstrument(Instrument.equity("XYZ"))
                .onFeed(System.out::println)
                .onFeed(book)
                .build();

        engine.submit(
                NewOrder.limit(1, "XYZ", Side.SELL, 1000, Price.parse("10.02")).with(Instructions.reserve(200)));
        engine.submit(
                NewOrder.limit(2, "XYZ", Side.SELL, 100, Price.parse("10.01")).with(Instructions.hidden()));
        engine.submit(NewOrder.limit(3, "XYZ", Side.BUY, 300, Price.parse("9.99")));
        engine.submit(NewOrder.market(4, "XYZ", Side.BUY, 250));

        for (Side side : Side.values()) {
            for (PriceLevel level : book.depth("XYZ", side)) {
                System.out.printf("%s %d @ %s%n", side, level.size(), level.price());
            }
        }
    }
}
