package org.nacre.testkit.book;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.nacre.book.OrderBook;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.event.Trade;
import org.nacre.model.view.OrderView;
import org.nacre.model.view.PriceLevel;

/** Nacre's own book behind an adapter. It notes which features it is asked for. */
class TrueBook implements BookAdapter {
    private static final Map<String, BookFeature> WORDS = Map.ofEntries(
            Map.entry("market", BookFeature.MARKET),
            Map.entry("ioc", BookFeature.IOC),
            Map.entry("fok", BookFeature.FOK),
            Map.entry("hidden", BookFeature.HIDDEN),
            Map.entry("post-only", BookFeature.POST_ONLY),
            Map.entry("floor=", BookFeature.RESERVE),
            Map.entry("min=", BookFeature.MINIMUM_QUANTITY),
            Map.entry("midpoint", BookFeature.MIDPOINT_PEG),
            Map.entry("primary-peg", BookFeature.PRIMARY_PEG),
            Map.entry("stp=", BookFeature.SELF_TRADE_PREVENTION),
            Map.entry("iso", BookFeature.ISO),
            Map.entry("slide=", BookFeature.SLIDING),
            Map.entry("@ 0.", BookFeature.SUB_DOLLAR));

    private final Set<BookFeature> features;
    private final Set<BookFeature> met;
    private final OrderBook book;
    private Trades told;

    TrueBook(Set<BookFeature> features) {
        this(features, EnumSet.noneOf(BookFeature.class));
    }

    TrueBook(Set<BookFeature> features, Set<BookFeature> met) {
        this.features = features;
        this.met = met;
        book = OrderBook.of(Instrument.equity("XYZ"), Rulebook.standard(), event -> {
            if (event instanceof Trade trade) {
                told.trade(trade.buyOrderId(), trade.sellOrderId(), trade.quantity(), trade.price());
            }
        });
    }

    @Override
    public Set<BookFeature> features() {
        return features;
    }

    @Override
    public void submit(NewOrder order, Trades trades) {
        String text = order.toString();
        WORDS.keySet().stream().filter(text::contains).map(WORDS::get).forEach(met::add);
        apply(order, trades);
    }

    @Override
    public void cancel(long id, Trades trades) {
        apply(Cancel.of(id), trades);
    }

    @Override
    public void reduce(long id, long open, Trades trades) {
        met.add(BookFeature.REDUCE);
        apply(Replace.of(id).withQuantity(book.order(id).orElseThrow().filled() + open), trades);
    }

    @Override
    public void replace(long id, long open, Price limit, Trades trades) {
        OrderView order = book.order(id).orElseThrow();
        met.add(order.open() == open ? BookFeature.REPRICE : BookFeature.RESIZE);
        apply(Replace.of(id).withQuantity(order.filled() + open).withPrice(limit), trades);
    }

    @Override
    public void awayQuote(AwayQuote quote, Trades trades) {
        met.add(BookFeature.AWAY_QUOTES);
        apply(quote, trades);
    }

    @Override
    public Optional<Map<Price, Long>> depth(Side side) {
        return Optional.of(
                book.view().depth(side).stream().collect(Collectors.toMap(PriceLevel::price, PriceLevel::size)));
    }

    private void apply(Command command, Trades trades) {
        told = trades;
        book.submit(command);
    }
}
