package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.scenario.io.BadInputException;

class GuardsTest {
    @TempDir
    Path temp;

    private Served serve(int rate, Duration patience) {
        return new Served(temp.resolve("data"), Served.VENUE, Optional.empty(), rate, patience);
    }

    @Test
    void aClientThatStopsReadingIsDroppedAndLosesNothing() {
        int fills = 1_500;
        try (Served venue = serve(1_000_000, Duration.ofSeconds(2))) {
            Wire alice = venue.logOn("ALICE");
            Wire bob = venue.logOn("BOB");
            alice.order("11=A|54=1|38=1000000|44=10.00|1=" + "x".repeat(7_000));
            alice.expect("150=0");
            for (int i = 0; i < fills; i++) {
                bob.order("11=S|54=2|38=1|44=10.00");
                bob.expect("150=0");
                bob.expect("150=2");
            }
            venue.await("dropped ALICE: it does not read what it is sent"::equals);
            bob.expectNothing();

            alice = venue.connect("ALICE").resume(3, "49=NACRE");
            alice.send("2", "7=3|16=0");
            Set<String> totals = new HashSet<>();
            while (totals.size() < fills) {
                Optional.ofNullable(alice.next().get(14)).ifPresent(totals::add);
            }
            assertThat(totals).contains("1", Integer.toString(fills));
        }
    }

    @Test
    void aPauseOfTheServersOwnDropsNoClient() {
        try (Served venue = serve(1_000, Duration.ofSeconds(2))) {
            Wire alice = venue.logOn("ALICE");
            alice.expectNothing();
            venue.pause = Duration.ofMillis(2_200);
            venue.type("book");
            venue.pause = Duration.ZERO;

            alice.order("11=A|54=1|44=10.00");
            alice.expect("150=0|11=A");
            alice.expectNothing();
        }
    }

    @Test
    void aFloodIsSlowedWhileOthersAreServed() {
        try (Served venue = serve(5, Peer.WAIT)) {
            Wire alice = venue.logOn("ALICE");
            Wire bob = venue.logOn("BOB");
            StringBuilder flood = new StringBuilder();
            for (int i = 0; i < 400; i++) {
                flood.append(alice.message("D", Peer.PLAIN_ORDER + "11=A" + i + "|54=1|44=10.00"));
            }
            alice.write(flood.toString());
            for (int i = 0; i < 8; i++) {
                alice.expect("150=0|11=A" + i);
            }
            bob.expectNothing();
            assertThat(venue.type("book")).contains(":A7 ").doesNotContain(":A99 ");
            alice.close();
        }
    }

    @Test
    void messagesAheadOfTheirTurnAreNotKeptWithoutEnd() {
        try (Served venue = serve(1_000_000, Peer.WAIT)) {
            Wire alice = venue.logOn("ALICE");
            alice.sequence = 5;
            for (int i = 0; i <= 10_000; i++) {
                alice.send("0", "");
            }
            alice.expect("35=2");
            assertThat(alice.expect("35=5").get(58)).contains("ahead of their turn");
        }
    }

    @Test
    void aConnectionThatNeverLogsOnIsClosed() {
        try (Served venue = serve(10, Duration.ofMillis(100))) {
            venue.connect("ALICE").expectEnd();
        }
    }

    @Test
    void idleConnectionsDoNotKeepAClientOut() {
        try (Served venue = serve(1_000, Duration.ofMinutes(5))) {
            Wire alice = venue.logOn("ALICE");
            Wire first = venue.connect("NOBODY");
            for (int i = 0; i < 256; i++) {
                venue.connect("NOBODY");
            }
            first.expectEnd();
            venue.logOn("BOB").expectNothing();
            alice.expectNothing();
        }
    }

    /** The refusal comes before any socket is opened. */
    @Test
    void offLoopbackEveryPortNeedsAPassword() {
        Path data = temp.resolve("data");
        Venue venue = Venue.read(Served.venueFile(data, "port A password=x\nport B\nsymbol XYZ"));
        Settings anywhere = new Settings(new InetSocketAddress(0), data, Optional.empty(), 1, Peer.WAIT);
        assertThatThrownBy(() -> Server.open(venue, anywhere, null))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("venue.nacre:2: the port B needs password");
        assertThat(data).doesNotExist();
    }
}
