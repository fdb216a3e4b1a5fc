package org.nacre.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.engine.Engine;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;
import org.nacre.model.view.OrderView;
import org.nacre.scenario.SetUp;
import org.nacre.scenario.Statement;
import org.nacre.scenario.Step;
import org.nacre.scenario.io.BadInputException;
import org.nacre.study.Page;
import org.nacre.study.PageSource;

/**
 * Plays a day of any length. It forgets each order as the engine does, so it needs memory only for the open ones, and
 * cannot check an expectation.
 */
final class StreamedDay implements PageSource {
    private final String file;
    private final BiMap<String, Long> ids = HashBiMap.create();
    private final Map<Long, String> symbolOfWaiting = new HashMap<>();
    private final SetMultimap<String, Long> waiting = LinkedHashMultimap.create();
    private final List<Event> events = new ArrayList<>();
    private final List<FeedMessage> feed = new ArrayList<>();
    private @Nullable Engine engine;
    private long lastId;

    StreamedDay(String file) {
        this.file = file;
    }

    /** Returns the id of an order's name, and gives it a new one if no open order has it. */
    long id(String name) {
        return ids.computeIfAbsent(name, unused -> ++lastId);
    }

    void start(SetUp setUp) {
        engine = setUp.configure(Engine.builder().onEvent(events::add).onFeed(feed::add))
                .build();
        setUp.limits().stream().map(SetMemberLimits::of).forEach(engine::submit);
    }

    /** Plays a statement. Its finished orders keep their names until {@link #forget}. */
    Step play(Statement statement) {
        try {
            statement.command().ifPresent(engine()::submit);
        } catch (IllegalArgumentException refusal) {
            throw new BadInputException(file, statement.line(), String.valueOf(refusal.getMessage()));
        }
        Step step = new Step(statement, engine().time(), List.copyOf(events), List.copyOf(feed), Optional.empty());
        events.clear();
        feed.clear();
        step.events().forEach(event -> Page.ordersIn(event).forEach(this::noteWhetherWaiting));
        return step;
    }

    void forget(Step step) {
        for (Event event : step.events()) {
            for (long id : Page.ordersIn(event)) {
                if (engine().order(id).isEmpty()) {
                    ids.inverse().remove(id);
                }
            }
        }
    }

    @Override
    public Engine engine() {
        return requireNonNull(engine, "the day has not started");
    }

    @Override
    public String name(long id) {
        return requireNonNull(ids.inverse().get(id));
    }

    @Override
    public List<OrderView> waiting(String symbol, int most) {
        return waiting.get(symbol).stream()
                .limit(most)
                .flatMap(id -> engine().order(id).stream())
                .toList();
    }

    /** To ask the engine for a symbol's waiting orders would cost as much as its whole book, at every step. */
    private void noteWhetherWaiting(long id) {
        Optional<OrderView> order = engine().order(id).filter(open -> open.status() != OrderView.Status.RESTING);
        if (order.isPresent()) {
            symbolOfWaiting.put(id, order.get().symbol());
            waiting.put(order.get().symbol(), id);
        } else if (symbolOfWaiting.containsKey(id)) {
            waiting.remove(symbolOfWaiting.remove(id), id);
        }
    }
}
