package org.nacre.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nacre.engine.Engine;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;
import org.nacre.testkit.day.Day;
import org.nacre.testkit.day.DayMaker;
import org.nacre.testkit.day.Scope;

class RefereeTest {
    private static final NewOrder BID = NewOrder.limit(7, "XYZ", Side.BUY, 100, Price.parse("10.00"));

    private final List<Event> events = new ArrayList<>();
    private final List<FeedMessage> feed = new ArrayList<>();
    private final Engine engine = Engine.builder()
            .addInstrument(Instrument.equity("XYZ"))
            .onEvent(events::add)
            .onFeed(feed::add)
            .build();

    @Test
    void aViolationNamesItsInvariantAndItsOrders() {
        Referee referee = Referee.watch(engine, feed);
        engine.submit(BID);

        assertThatThrownBy(() -> referee.check(BID, events.subList(0, 1), List.of(), engine))
                .isInstanceOfSatisfying(InvariantViolation.class, violation -> {
                    assertThat(violation.invariant()).isEqualTo("SharesConserved");
                    assertThat(violation.describe(id -> "$B" + id))
                            .isEqualTo("invariant SharesConserved is broken: 100 shares of $B7 went nowhere");
                });
        assertThatThrownBy(() -> referee.finish(engine)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void itMustSeeTheEngineAndItsFeedFromTheStart() {
        assertThatThrownBy(() -> Referee.watch(engine, List.of())).hasMessageContaining("published as it was built");

        List<FeedMessage> first = List.copyOf(feed);
        engine.submit(BID);
        assertThatThrownBy(() -> Referee.watch(engine, first)).hasMessageContaining("from its start");
    }

    @Test
    void itFollowsAnEngineThatIsRestoredAfterEachCommand() throws IOException {
        Day day = DayMaker.make(Scope.ANY, 1);
        feed.clear();
        Engine current = day.engine().onEvent(events::add).onFeed(feed::add).build();
        Referee referee = Referee.watch(current, feed);
        for (Command command : day.commands()) {
            events.clear();
            feed.clear();
            current.submit(command);
            ByteArrayOutputStream snapshot = new ByteArrayOutputStream();
            current.snapshot(snapshot);
            current = Engine.builder()
                    .onEvent(events::add)
                    .onFeed(feed::add)
                    .restore(new ByteArrayInputStream(snapshot.toByteArray()));
            referee.check(command, events, feed, current);
        }
        referee.finish(current);

        assertThat(day.commands()).hasSizeGreaterThan(20);
    }

    @Test
    void itNeedsNoJqwik() throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry :
                Splitter.on(File.pathSeparator).omitEmptyStrings().split(System.getProperty("java.class.path"))) {
            if (!Path.of(entry).getFileName().toString().startsWith("jqwik")) {
                path.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            assertThatThrownBy(() -> loader.loadClass("net.jqwik.api.Arbitrary"))
                    .isInstanceOf(ClassNotFoundException.class);
            var constructor = loader.loadClass(getClass().getName()).getDeclaredConstructor();
            constructor.setAccessible(true);
            var test = constructor
                    .getDeclaringClass()
                    .getDeclaredMethod("itFollowsAnEngineThatIsRestoredAfterEachCommand");
            test.setAccessible(true);
            test.invoke(constructor.newInstance());
        }
    }
}
