package org.nacre.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.nacre.engine.Engine;
import org.nacre.model.Instrument;
import org.nacre.model.Rulebook;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.MarketCommand;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.event.ChangeRefused;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.PhaseChanged;
import org.nacre.model.event.Trade;
import org.nacre.model.event.internal.ImmutableOrderFilledAway;
import org.nacre.model.event.internal.ImmutableTrade;

/** Two related days give related events. None of this needs an expected value. */
class RelationsTest {
    @Property(tries = 150)
    void theSameCommandsGiveTheSameEventsWhoeverListens(@ForAll("days") TradingDay day) {
        Played first = Played.of(day);
        Played second = Played.of(day);
        List<Event> withNoFeed = new ArrayList<>();
        Engine third = day.engine().onEvent(withNoFeed::add).build();
        day.commands().forEach(third::submit);

        assertThat(second.events()).isEqualTo(first.events()).isEqualTo(withNoFeed);
        assertThat(second.feed()).isEqualTo(first.feed());
        assertThat(third.stateHash()).isEqualTo(first.engine().stateHash());
    }

    @Property(tries = 150)
    void aRefusedCommandCanBeLeftOut(@ForAll("days") TradingDay day) {
        Played all = Played.of(day, List.of());
        List<Command> accepted = new ArrayList<>();
        for (Command command : day.commands()) {
            int before = all.events().size();
            all.engine().submit(command);
            if (all.events().stream().skip(before).noneMatch(RelationsTest::isRefusal)) {
                accepted.add(command);
            }
        }
        Assume.that(accepted.size() < day.commands().size());
        Played fewer = Played.of(day, accepted);

        all.events().removeIf(RelationsTest::isRefusal);
        assertThat(fewer.events()).isEqualTo(all.events());
        assertThat(fewer.feed()).isEqualTo(all.feed());
        assertThat(fewer.engine().stateHash()).isEqualTo(all.engine().stateHash());
    }

    /** Symbols share only order ids, the members' notional limits and the count of trades, so the day does without those. */
    @Property(tries = 150)
    void symbolsDoNotAffectOneAnother(@ForAll("daysOfThreeSymbols") TradingDay day) {
        Map<Long, String> owners = new HashMap<>();
        List<Command> commands = Played.only(
                day,
                command -> command instanceof NewOrder order
                        ? owners.computeIfAbsent(order.id(), id -> order.symbol())
                                .equals(order.symbol())
                        : !(command instanceof SetMemberLimits));
        List<Event> together = Played.of(day, commands).events();

        for (String symbol : List.of("A", "B", "C")) {
            List<Command> own = commands.stream()
                    .filter(command -> symbol(command, owners).orElse(symbol).equals(symbol))
                    .toList();
            Predicate<Event> inSymbol = event -> symbol(event, owners).equals(Optional.of(symbol));
            assertThat(Played.of(day, own).events().stream()
                            .filter(inSymbol)
                            .map(RelationsTest::unnumbered)
                            .toList())
                    .isEqualTo(together.stream()
                            .filter(inSymbol)
                            .map(RelationsTest::unnumbered)
                            .toList());
        }
    }

    @Property(tries = 300)
    void aMirroredDayGivesMirroredEvents(@ForAll("symmetricalDays") TradingDay day) {
        List<Command> commands = Played.only(day, Mirror::hasImage);
        List<Event> events = Played.of(day, commands).events();
        List<Event> images =
                Played.of(day, Lists.transform(commands, Mirror::image)).events();

        assertThat(Lists.transform(images, event -> Mirror.facts(event, true)))
                .isEqualTo(Lists.transform(events, event -> Mirror.facts(event, false)));
    }

    @Provide
    Arbitrary<TradingDay> days() {
        return TradingDays.any();
    }

    @Provide
    Arbitrary<TradingDay> daysOfThreeSymbols() {
        return TradingDays.of(
                Rulebook.standard(), Instrument.equity("A"), Instrument.option("B"), Instrument.equity("C"));
    }

    @Provide
    Arbitrary<TradingDay> symmetricalDays() {
        return Arbitraries.oneOf(List.of(
                TradingDays.of(Mirror.RULEBOOK, Mirror.EQUITY),
                TradingDays.of(Mirror.RULEBOOK, Mirror.EQUITY, Mirror.OPTION)));
    }

    private static Event unnumbered(Event event) {
        if (event instanceof Trade trade) {
            return ImmutableTrade.copyOf(trade).withTradeId(0);
        }
        return event instanceof OrderFilledAway fill
                ? ImmutableOrderFilledAway.copyOf(fill).withTradeId(0)
                : event;
    }

    private static boolean isRefusal(Event event) {
        return event instanceof OrderRejected || event instanceof ChangeRefused;
    }

    private static Optional<String> symbol(Command command, Map<Long, String> owners) {
        if (command instanceof MarketCommand news) {
            return Optional.of(news.symbol());
        } else if (command instanceof NewOrder order) {
            return Optional.of(order.symbol());
        } else if (command instanceof Cancel cancel) {
            return Optional.ofNullable(owners.get(cancel.orderId()));
        } else if (command instanceof Replace replace) {
            return Optional.ofNullable(owners.get(replace.orderId()));
        } else if (command instanceof AwayFill fill) {
            return Optional.ofNullable(owners.get(fill.orderId()));
        }
        return command instanceof AwayReturn back ? Optional.ofNullable(owners.get(back.orderId())) : Optional.empty();
    }

    private static Optional<String> symbol(Event event, Map<Long, String> owners) {
        if (event instanceof Trade trade) {
            return Optional.of(trade.symbol());
        } else if (event instanceof PhaseChanged change) {
            return Optional.of(change.symbol());
        }
        return event instanceof OrderEvent about ? Optional.ofNullable(owners.get(about.orderId())) : Optional.empty();
    }
}
