package org.nacre.model.view.internal;

import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.internal.check.Phrase;
import org.nacre.model.view.BookEntry;
import org.nacre.model.view.MemberView;
import org.nacre.model.view.OrderView;
import org.nacre.model.view.PriceLevel;
import org.nacre.model.view.Quote;

/** The {@code toString} of each view, which an interface cannot have itself. */
final class ViewText {
    private ViewText() {}

    static String of(PriceLevel level) {
        return level.price() + "(" + level.size() + ")";
    }

    static String of(Quote quote) {
        return quote.bid().map(ViewText::of).orElse("-") + " x "
                + quote.offer().map(ViewText::of).orElse("-");
    }

    static String of(BookEntry entry) {
        return Phrase.of("#" + entry.orderId(), entry.size(), "@", entry.workingPrice(), entry.kind())
                .with("display", entry.displayPrice().filter(price -> !price.equals(entry.workingPrice())))
                .toString();
    }

    static String of(OrderView order) {
        String limit = order.limit().map(Price::toString).orElse("market");
        return Phrase.of(order.side(), "#" + order.id(), order.quantity(), order.symbol(), "@", limit)
                        .when(true, order.instructions())
                        .unless(Port.DEFAULT_NAME, "port", order.port())
                + ": "
                + Phrase.of(order.status(), "open=" + order.open())
                        .unless(0L, "away", order.away())
                        .unless(0L, "filled", order.filled())
                        .unless(0L, "shown", order.shown())
                        .with("working", order.workingPrice())
                        .with("display", order.displayPrice());
    }

    static String of(MemberView member) {
        return member.limits() + ": "
                + Phrase.of("traded", "gross=" + member.grossNotional().toPlainString())
                        .when(true, "net=" + member.netNotional().toPlainString())
                        .when(member.isBlocked(), "blocked")
                        .when(member.isOverLimit(), "over-limit");
    }
}
