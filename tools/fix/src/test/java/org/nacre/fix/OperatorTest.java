package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.scenario.io.BadInputException;

class OperatorTest {
    @TempDir
    Path temp;

    @Test
    void aBadLineIsNamedAndChangesNothing() {
        try (Served venue = new Served(temp.resolve("data"))) {
            String before = venue.type("book");
            assertThat(venue.type("hlat")).startsWith("<stdin>:2: ").contains("did you mean 'halt'");
            assertThat(venue.type("away 9.951 x 10.05")).startsWith("<stdin>:3: ");
            assertThat(venue.type("at 09:00")).startsWith("<stdin>:4: ");
            assertThat(venue.type("away-return NOPE")).contains("no open order is called 'NOPE'");
            assertThat(venue.type("book XYY")).contains("did you mean 'XYZ'");
            assertThat(venue.type("port EVE")).contains("venue file");
            assertThat(venue.type("symbol \u00c5")).contains("ASCII");
            assertThat(venue.type("expect phase halted")).contains("belongs in a scenario");
            assertThat(venue.type(" BOOK XYZ # again")).isEqualTo(before);
        }
    }

    @Test
    void clientsDoNotMoveTheOperatorsSymbol() {
        try (Served venue = new Served(temp.resolve("data"))) {
            Wire alice = venue.logOn("ALICE");
            alice.order("11=A|55=PENNY|54=1|44=0.50");
            alice.expect("150=0");
            venue.operate("halt");
            assertThat(venue.type("book XYZ")).startsWith("XYZ, halted");
            assertThat(venue.type("book PENNY")).startsWith("PENNY, continuous").contains("1:A 100");
        }
    }

    @Test
    void aNameThatFitsTwoOrdersIsRefused() {
        try (Served venue = new Served(temp.resolve("data"))) {
            venue.operate("buy A 100 @ 10.00 port=ALICE", "buy A 100 @ 10.00 port=BOB");
            assertThat(venue.type("cancel A")).contains("1:A", "2:A", "give one of those names");
            venue.operate("cancel 2:A");
            Wire bob = venue.logOn("BOB");
            bob.expect("150=0|11=A");
            bob.expect("150=4|11=A|41=-");
        }
    }

    @Test
    void theWallClockOpensAndClosesTheMarket() {
        AtomicReference<Instant> now = new AtomicReference<>(Instant.parse("2026-07-06T13:29:00Z"));
        Optional<Clock> wall = Optional.of(((InstantSource) now::get).withZone(ZoneOffset.UTC));
        try (Served venue = new Served(temp.resolve("data"), Served.VENUE, wall, 1_000, Peer.WAIT)) {
            Wire alice = venue.logOn("ALICE");
            venue.operate("sell H 100 @ 10.00");
            alice.order("11=A|54=1|38=200|44=10.00");
            alice.expect("150=0");
            assertThat(venue.type("book")).startsWith("XYZ, pre-open");
            assertThat(venue.type("at 12:00")).contains("follows the wall");
            now.set(Instant.parse("2026-07-06T13:30:00Z"));
            alice.expect("150=1");
            now.set(Instant.parse("2026-07-07T12:00:00Z"));
            alice.expect("150=C");
        }
    }

    @Test
    void aBadVenueIsRefusedAndBeginsNoJournal() {
        Path data = temp.resolve("data");
        Map.of(
                        "symbol XYZ", "venue.nacre: declares no port",
                        "port A", "venue.nacre: declares no symbol",
                        "port A\nsymbol XYZ\nawya 1 x 2", "venue.nacre:3: ",
                        "port A\nsymbol XYZ\naway 1.001 x 2", "venue.nacre:3: ",
                        "port \u00c5\nsymbol XYZ", "venue.nacre:1: a port's name")
                .forEach((venue, message) -> assertThatThrownBy(() -> new Served(data, venue))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(message));
        new Served(data).close();
    }
}
