package org.nacre.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.nacre.engine.Engine;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderEvent;

/** An engine with no feed and no journal takes a short cut for the commonest commands. Nobody may be able to tell. */
class ListenersTest {
    @Property(tries = 150)
    void eventListenersMeetTheSameWithAndWithoutAJournal(
            @ForAll("days") TradingDay day, @ForAll long seed, @ForAll @IntRange(min = 1, max = 2) int listeners) {
        List<Object> alone = new Meddler(seed).play(day, listeners, builder -> builder);

        assertThat(alone)
                .isEqualTo(new Meddler(seed).play(day, listeners, builder -> builder.onCommand(command -> {})));
    }

    @Provide
    Arbitrary<TradingDay> days() {
        return TradingDays.any();
    }

    /** A listener that now and then looks at the engine, submits, saves or throws, and notes all that it meets. */
    private static final class Meddler {
        private final SplittableRandom random;
        private final List<Object> met = new ArrayList<>();
        private Engine engine;

        Meddler(long seed) {
            random = new SplittableRandom(seed);
        }

        List<Object> play(TradingDay day, int listeners, UnaryOperator<Engine.Builder> others) {
            Engine.Builder builder = others.apply(day.engine());
            for (int i = 0; i < listeners; i++) {
                builder.onEvent(this::hear);
            }
            engine = builder.build();
            for (Command command : day.commands()) {
                try {
                    engine.submit(command);
                } catch (RuntimeException e) {
                    met.add(e + " and " + List.of(e.getSuppressed()));
                }
            }
            met.add(engine.stateHash());
            return met;
        }

        private void hear(Event event) {
            met.add(event);
            if (event instanceof OrderEvent about) {
                switch (random.nextInt(30)) {
                    case 0 -> engine.submit(Cancel.of(about.orderId()));
                    case 1 -> met.add(engine.order(about.orderId()));
                    case 2 -> save();
                    case 3 -> throw new UnsupportedOperationException(event.toString());
                    default -> {}
                }
            }
        }

        private void save() {
            try {
                engine.snapshot(OutputStream.nullOutputStream());
                met.add("saved");
            } catch (IOException | IllegalStateException e) {
                met.add(e.toString());
            }
        }
    }
}
