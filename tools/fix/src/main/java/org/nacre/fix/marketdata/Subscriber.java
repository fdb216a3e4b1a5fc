package org.nacre.fix.marketdata;

import static org.nacre.fix.marketdata.DepthRequest.require;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.util.concurrent.RateLimiter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.nacre.fix.marketdata.DepthRequest.UnsupportedException;
import org.nacre.fix.orders.Fields;
import org.nacre.fix.store.Report;
import org.nacre.model.view.BookView;
import org.nacre.scenario.io.Text;
import quickfix.Message;
import quickfix.field.MDReqID;
import quickfix.field.MDReqRejReason;
import quickfix.field.MsgType;
import quickfix.field.NoMDEntries;
import quickfix.field.SubscriptionRequestType;

/**
 * One port's market data. None of it is kept on disk, and its subscriptions end with the connection.
 *
 * <p>It shares the server's one thread with order entry, so its work is rationed. The unit is comparing one price level,
 * and a port may use about a tenth of the thread's time. What must wait is merged into a later update.
 */
public final class Subscriber {
    private static final int MAX_VIEWS = 10_000;
    private static final int WORK_A_SECOND = 2_000_000;
    private static final int WORK_A_ROUND = 10_000;
    private static final int WORK_OF_AN_ENTRY = 20;
    private static final int WORK_OF_AN_UPDATE = 100;

    private final MarketData marketData;
    private final BooleanSupplier ready;
    private final Consumer<Message> client;
    private final ListMultimap<String, DepthView> subscriptions = ArrayListMultimap.create();
    private final Set<DepthView> outOfDate = new LinkedHashSet<>();
    private final RateLimiter ration = RateLimiter.create(WORK_A_SECOND);
    private int unpaidWork;
    private int workThisRound;

    /** Sends to a client, whenever {@code ready} says that it has read what came before. */
    public Subscriber(MarketData marketData, BooleanSupplier ready, Consumer<Message> client) {
        this.marketData = marketData;
        this.ready = ready;
        this.client = client;
    }

    /**
     * Acts on a MarketDataRequest.
     *
     * @throws quickfix.FieldException with nothing changed, if FIX forbids it
     */
    public void receive(Message message) {
        Fields fields = new Fields(message);
        String id = fields.required(MDReqID.FIELD);
        if (fields.is(SubscriptionRequestType.FIELD, "2")) {
            if (!stop(id)) {
                refuse(id, Optional.empty(), "no subscription has this MDReqID");
            }
            return;
        }
        try {
            start(DepthRequest.of(message));
            publish();
        } catch (UnsupportedException e) {
            refuse(id, Optional.of(e.reason), String.valueOf(e.getMessage()));
        }
    }

    /** Sends what has changed, as far as the client keeps up and the ration goes. */
    public void publish() {
        marketData.markChanged();
        while (isWaiting() && workThisRound < WORK_A_ROUND && (unpaidWork == 0 || ration.tryAcquire(unpaidWork))) {
            DepthView view = outOfDate.iterator().next();
            outOfDate.remove(view);
            Optional<Message> update = view.update();
            update.ifPresent(client);
            int entries =
                    update.map(sent -> sent.getGroupCount(NoMDEntries.FIELD)).orElse(0);
            unpaidWork = WORK_OF_AN_UPDATE + view.size() + WORK_OF_AN_ENTRY * entries;
            workThisRound += unpaidWork;
        }
    }

    /** Publishes for the last time before the server reads its sockets again. */
    public void endRound() {
        publish();
        workThisRound = 0;
    }

    /** Returns whether the client could take an update that it has not had. */
    public boolean isWaiting() {
        return !outOfDate.isEmpty() && ready.getAsBoolean();
    }

    /** Follows each subscription with a new snapshot, for a client that has lost an update. */
    public void startAgain() {
        subscriptions.values().forEach(DepthView::startAgain);
    }

    public void stopAll() {
        List.copyOf(subscriptions.keySet()).forEach(this::stop);
        outOfDate.clear();
    }

    private void start(DepthRequest request) throws UnsupportedException {
        require(
                !subscriptions.containsKey(request.id()),
                MDReqRejReason.DUPLICATE_MDREQID,
                "a subscription already has this MDReqID");
        List<DepthView> views = new ArrayList<>();
        for (String symbol : request.symbols()) {
            Optional<BookView> book = marketData.book(symbol);
            require(book.isPresent(), MDReqRejReason.UNKNOWN_SYMBOL, "the venue has no symbol " + Text.excerpt(symbol));
            views.add(new DepthView(request, symbol, book.orElseThrow(), outOfDate::add));
        }
        require(
                (request.subscribes() ? subscriptions.size() : outOfDate.size()) + views.size() <= MAX_VIEWS,
                MDReqRejReason.INSUFFICIENT_BANDWIDTH,
                "a port may watch or wait for at most " + MAX_VIEWS + " books");
        outOfDate.addAll(views);
        if (request.subscribes()) {
            subscriptions.putAll(request.id(), views);
            views.forEach(marketData::watch);
        }
    }

    private boolean stop(String id) {
        List<DepthView> views = subscriptions.removeAll(id);
        views.forEach(marketData::unwatch);
        views.forEach(outOfDate::remove);
        return !views.isEmpty();
    }

    private void refuse(String id, Optional<Character> reason, String why) {
        client.accept(Report.of(MsgType.MARKET_DATA_REQUEST_REJECT)
                .set(MDReqID.FIELD, id)
                .setIfPresent(MDReqRejReason.FIELD, reason)
                .set(quickfix.field.Text.FIELD, why)
                .build()
                .toMessage());
    }
}
