package org.nacre.engine.internal.snapshot;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.nacre.book.internal.SavedPiece;
import org.nacre.engine.internal.Exchange;
import org.nacre.engine.internal.Market;
import org.nacre.model.Destination;
import org.nacre.model.Instructions;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.CancelRequest;
import org.nacre.model.internal.OpenOrder;
import org.nacre.pricing.internal.Keys;
import org.nacre.pricing.internal.OutsideMarket;
import org.nacre.risk.internal.References;
import org.nacre.session.internal.HaltStatus;
import org.nacre.session.internal.Router;

/** One symbol in a snapshot: its book, its reference prices, and its session with the orders that it holds. */
record MarketFormat(Market market) {
    void write(StateWriter out) {
        OutsideMarket outside = market.book.outside();
        for (OutsideMarket.OneSide side : List.of(outside.bids(), outside.offers())) {
            out.number(side.away());
            out.number(side.awaySize());
            out.number(side.band());
        }
        out.flag(outside.shortSaleRestricted());
        out.list(SavedPiece.of(market.book), piece -> write(out, piece));

        References.Saved references = market.risk.references().save();
        out.number(references.lastSale());
        out.flags(references.inRegulatoryHalt(), references.awaitsSale());

        HaltStatus halt = market.session.haltStatus();
        out.constant(market.session.phase());
        out.flags(halt.active(), halt.regulatory(), halt.closeHeld());
        out.list(market.session.queue().waiting(), waiting -> {
            write(out, waiting.order());
            out.flag(waiting.needsCollar());
        });
        out.list(market.session.router().routes(), route -> {
            write(out, route.order());
            out.constant(route.destination());
            out.optional(route.cancel(), out::constant);
        });
    }

    void read(StateReader in, Exchange exchange) {
        SavedPiece.restore(market.book, new OutsideMarket(readSide(in), readSide(in), in.flag()));
        in.list(() -> readPiece(in, exchange));
        market.risk.references().restore(new References.Saved(in.number(), in.flag(), in.flag()));
        market.session.restore(in.constant(Phase.class), new HaltStatus(in.flag(), in.flag(), in.flag()));
        in.list(() -> market.queue(readOrder(in, exchange), in.flag()));
        in.list(() -> market.restore(new Router.Route(
                readOrder(in, exchange),
                in.constant(Destination.class),
                in.optional(() -> in.constant(CancelRequest.class)))));
    }

    /** A turn and the prices are written as differences, which for most orders are 0. */
    private static void write(StateWriter out, SavedPiece piece) {
        out.number(piece.size());
        out.flag(piece.isReserve());
        if (piece.isReserve()) {
            out.number(piece.order().id());
            return;
        }
        long limit = Keys.limit(piece.order().request());
        write(out, piece.order());
        out.number(piece.order().timestamp() - piece.turn());
        out.number(limit - piece.working());
        out.number(limit - piece.display());
        out.number(limit - piece.slideLimit());
        out.flag(piece.inPostOnlyPriceProcess());
        out.optional(piece.protection(), protection -> {
            out.number(protection.key());
            out.number(protection.referenceMicros());
        });
    }

    private void readPiece(StateReader in, Exchange exchange) {
        int size = in.count();
        if (in.flag()) {
            SavedPiece.restoreReserve(market.book, in.number(), size);
            return;
        }
        OpenOrder order = readOrder(in, exchange);
        long limit = Keys.limit(order.request());
        new SavedPiece(
                        size,
                        false,
                        order,
                        order.timestamp() - in.number(),
                        limit - in.number(),
                        limit - in.number(),
                        limit - in.number(),
                        in.flag(),
                        in.optional(() -> SavedPiece.protection(in.number(), in.number())))
                .restore(market.book, exchange.port(order.port()).orders());
    }

    private static void write(StateWriter out, OpenOrder order) {
        NewOrder request = order.request();
        out.number(order.id());
        out.flag(request.side() == Side.BUY);
        out.instructions(request.instructions());
        out.text(order.port());
        out.price(request.price().orElse(Price.ZERO));
        out.number(order.open());
        out.number(order.filled());
        out.number(order.timestamp());
        out.flags(order.retailIdentified(), order.hasEntered(), order.hasPassedProtection(), order.hasRouted());
    }

    private OpenOrder readOrder(StateReader in, Exchange exchange) {
        long id = in.number();
        Side side = in.flag() ? Side.BUY : Side.SELL;
        Instructions instructions = in.instructions();
        String port = exchange.port(in.text()).port().name();
        long limit = in.number();
        int open = in.count();
        int filled = in.count();
        checkArgument(open > 0 && !market.isOpen(id), "order %s is empty or there twice", id);
        NewOrder request = OpenOrder.request(id, market.book.symbol(), side, filled + open, limit, instructions, port);
        return new OpenOrder(request, filled, in.number(), in.flag(), in.flag(), in.flag(), in.flag());
    }

    private static OutsideMarket.OneSide readSide(StateReader in) {
        return new OutsideMarket.OneSide(in.number(), in.number(), in.number());
    }
}
