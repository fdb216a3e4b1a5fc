package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.WINDOWS;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.io.TempDir;

/** What is forced to disk and by which thread, as the JDK's flight recorder sees it. */
@DisabledOnOs(WINDOWS)
class DiskTest {
    @TempDir
    Path temp;

    /** Returns each force, as the name of its thread and its path. */
    private List<String> forcesOf(Runnable work) throws IOException {
        Path file = temp.resolve("forces.jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileForce").withoutThreshold();
            recording.start();
            work.run();
            recording.dump(file);
        }
        return RecordingFile.readAllEvents(file).stream()
                .map(force -> force.getThread().getJavaName() + " " + force.getString("path"))
                .toList();
    }

    @Test
    void aNewFoldersNameIsOnDiskBeforeAnyoneIsServed() throws IOException {
        Path top = temp.toRealPath();
        Venue venue = Venue.read(Served.venueFile(top.resolve("any"), Served.VENUE));
        Path data = top.resolve("year/month/day");
        Server[] opened = new Server[1];
        Settings settings = new Settings(new InetSocketAddress("127.0.0.1", 0), data, Optional.empty(), 1, Peer.WAIT);
        try (Terminal quiet = new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(System.err))) {
            List<String> forces = forcesOf(() -> opened[0] = Server.open(venue, settings, quiet));
            opened[0].stop();
            opened[0].run();
            assertThat(forces.stream().map(force -> Path.of(force.substring(force.indexOf(' ') + 1))))
                    .contains(top, top.resolve("year"), top.resolve("year/month"), data);
        }
    }

    @Test
    void aSnapshotIsWrittenByAnotherThreadAndIsOnDiskBeforeItsOk() throws IOException {
        try (Served venue = new Served(temp.resolve("data"))) {
            assertThat(forcesOf(() -> venue.operate("buy A 100 @ 10.00", "snapshot")))
                    .filteredOn(force -> force.contains("state.snapshot"))
                    .isNotEmpty()
                    .allMatch(force -> force.startsWith("nacre-snapshots "));
            assertThat(venue.data.resolve("state.snapshot")).exists();
        }
    }

    @Test
    void aSnapshotThatCannotBeWrittenStopsNothing() throws IOException {
        try (Served venue = new Served(temp.resolve("data"))) {
            Path obstacle = Files.createDirectories(venue.data.resolve("state.snapshot.part/obstacle"));
            venue.operate("buy A 100 @ 10.00", "snapshot", "buy B 100 @ 10.00");
            assertThat(venue.said).anyMatch(line -> line.contains("state.snapshot: cannot be written"));
            Files.delete(obstacle);
            venue.operate("snapshot");
            try (Served again = new Served(venue.crash("again"))) {
                assertThat(again.type("book")).contains("1:A", "2:B");
                assertThat(again.said.get(0)).isEqualTo("recovered from the snapshot and 0 lines of the journal");
            }
        }
    }
}
