package org.nacre.scenario.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nacre.model.Side.BUY;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.engine.Engine;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderRested;

class JournalTest {
    private static final Consumer<Engine.Builder> XYZ = setUp -> setUp.addInstrument(Instrument.equity("XYZ"));
    private static final Consumer<Engine.Builder> NOBODY = listeners -> {};

    @TempDir
    Path folder;

    @Test
    void itKeepsTheUsersIdsAndTheOrdersThatWereRejected() throws IOException {
        List<Command> sent = List.of(
                buy(Long.MIN_VALUE),
                buy(9_000_000_000L),
                buy(9_000_000_000L),
                NewOrder.market(3, "no\nsuch \ud800" + "\u00e9".repeat(200_000), BUY, -1)
                        .withPort(""),
                Cancel.of(77));
        String hash = write(sent);

        List<Command> read = new ArrayList<>();
        Engine engine = Journal.replay(folder, listeners -> listeners.onCommand(read::add));

        assertThat(read).isEqualTo(sent);
        assertThat(engine.stateHash()).isEqualTo(hash);
    }

    @Test
    void aListenersCommandsAreWrittenOnceAndBeforeTheirEvents() throws IOException {
        List<Engine> engine = new ArrayList<>();
        List<String> onDisk = new ArrayList<>();
        Consumer<Engine.Builder> canceller = listeners -> listeners.onEvent(event -> {
            if (event instanceof OrderRested rested) {
                engine.get(0).submit(Cancel.of(rested.orderId()));
            } else if (event instanceof OrderCancelled) {
                onDisk.addAll(lines(1));
            }
        });
        try (Journal journal = Journal.open(folder, XYZ, canceller)) {
            engine.add(journal.engine());
            journal.engine().submit(buy(5));
            assertThat(journal.isRecovered()).isFalse();
        }
        try (Journal journal = Journal.open(folder, XYZ, canceller)) {
            assertThat(journal.isRecovered()).isTrue();
            assertThat(journal.engine().stateHash()).isEqualTo(engine.get(0).stateHash());
        }
        assertThat(onDisk)
                .containsExactly("buy 5 100 @ 10.00 symbol=XYZ", "cancel 5")
                .isEqualTo(lines(1));
    }

    @Test
    void aLastLineThatIsCutAnywhereIsDroppedAndTheDayGoesOn() throws IOException {
        write(List.of(buy(1)));
        byte[] whole = Files.readAllBytes(commands(1));
        byte[] last = "buy 2 100 @ 10.00 port=\u00e9 symbol=XYZ\0\0".getBytes(UTF_8);
        for (int kept = 0; kept <= last.length; kept++) {
            Files.write(commands(1), whole);
            Files.write(commands(1), Arrays.copyOf(last, kept), StandardOpenOption.APPEND);

            write(List.of(Cancel.of(1)));

            assertThat(lines(1)).containsExactly("buy 1 100 @ 10.00 symbol=XYZ", "cancel 1");
        }
    }

    @Test
    void aDroppedLineIsToldOnce() throws IOException {
        write(List.of(buy(1)));
        Files.writeString(commands(1), "cancel 1", StandardOpenOption.APPEND);

        for (Optional<String> told : List.of(Optional.of("cancel 1"), Optional.<String>empty())) {
            try (Journal journal = Journal.open(folder, XYZ, NOBODY)) {
                assertThat(journal.droppedLine()).isEqualTo(told);
                assertThat(journal.engine().order(1)).isPresent();
            }
        }
    }

    @Test
    void theCommandFilesTogetherAreOneScenario() throws IOException {
        String hash = dayWithACheckpoint();
        Script script = Script.parse(
                Files.readString(commands(0)) + Files.readString(commands(1)) + Files.readString(commands(2)));
        Engine engine = script.builder().build();
        script.commands().forEach(engine::submit);

        assertThat(engine.stateHash()).isEqualTo(hash);
    }

    @Test
    void recoveryNeedsOnlyTheLastSnapshotAndWhatFollowsIt() throws IOException {
        String hash = dayWithACheckpoint();
        for (String old : List.of("00000000.nacre", "00000001.nacre", "00000001.snapshot")) {
            Files.delete(folder.resolve(old));
        }
        assertThat(write(List.of())).isEqualTo(hash);
    }

    @Test
    void withoutADamagedSnapshotTheOneBeforeItServes() throws IOException {
        String hash = dayWithACheckpoint();
        Path snapshot = folder.resolve("00000002.snapshot");
        Files.write(snapshot, Arrays.copyOf(Files.readAllBytes(snapshot), 30));
        assertThatThrownBy(() -> write(List.of())).hasMessageContaining("00000002.snapshot: ");

        Files.delete(snapshot);

        assertThat(write(List.of())).isEqualTo(hash);
    }

    @Test
    void filesThatAnEditorSavedAgainReadAlike() throws IOException {
        String hash = write(List.of(buy(1), buy(2)));
        Files.writeString(commands(1), "\ufeff# a note\r\n" + String.join(" \r\n", lines(1)) + "\r\n\r\n");

        assertThat(write(List.of())).isEqualTo(hash);
    }

    @Test
    void damageIsNamedAndNothingIsChanged() throws IOException {
        write(List.of(buy(1)));
        Files.writeString(commands(1), "cancle 1\ncancel", StandardOpenOption.APPEND);
        String before = Files.readString(commands(1));

        assertThatThrownBy(() -> write(List.of()))
                .isInstanceOf(IOException.class)
                .hasMessageEndingWith("00000001.nacre:2: 'cancle' is not a statement; did you mean 'cancel'?");
        Files.delete(folder.resolve("00000001.snapshot"));
        assertThatThrownBy(() -> write(List.of())).hasMessageEndingWith("has no snapshot to start from");
        assertThat(commands(1)).hasContent(before);
    }

    @Test
    void aMissingFileOfCommandsIsNotTakenForAnEmptyOne() throws IOException {
        dayWithACheckpoint();
        Files.delete(commands(2));

        assertThatThrownBy(() -> write(List.of())).hasMessageEndingWith("00000002.nacre is missing");
    }

    @Test
    void thereIsNothingToReplayUntilADayIsBegun() throws IOException {
        assertThat(Journal.exists(folder)).isFalse();
        assertThatThrownBy(() -> Journal.replay(folder.resolve("typo"), NOBODY))
                .hasMessageEndingWith("holds no journal");
        write(List.of());
        assertThat(Journal.exists(folder)).isTrue();
    }

    @Test
    void aCheckpointThatFailsLosesNothing() throws IOException {
        String hash;
        try (Journal journal = Journal.open(folder, XYZ, NOBODY)) {
            journal.engine().submit(buy(1));
            Files.createDirectory(folder.resolve("snapshot.part"));
            assertThatThrownBy(journal::checkpoint).isInstanceOf(IOException.class);
            journal.engine().submit(buy(2));
            hash = journal.engine().stateHash();
        }
        assertThat(write(List.of())).isEqualTo(hash);
    }

    @Test
    void aFolderHasOneWriterAndAClosedJournalTakesNoCommand() throws IOException {
        Journal journal = Journal.open(folder, XYZ, NOBODY);
        assertThatThrownBy(() -> write(List.of())).hasMessageContaining("is open in this process already");
        journal.close();

        assertThatThrownBy(() -> journal.engine().submit(buy(1))).hasMessageEndingWith("is closed");
        assertThat(lines(1)).isEmpty();
    }

    private String dayWithACheckpoint() throws IOException {
        try (Journal journal = Journal.open(folder, XYZ, NOBODY)) {
            journal.engine().submit(buy(40));
            journal.checkpoint();
            journal.engine().submit(AwayQuote.of("XYZ", Price.parse("9.90"), Price.parse("10.10")));
            journal.engine().submit(Replace.of(40).withQuantity(50));
            return journal.engine().stateHash();
        }
    }

    private String write(List<Command> commands) throws IOException {
        try (Journal journal = Journal.open(folder, XYZ, NOBODY)) {
            commands.forEach(journal.engine()::submit);
            return journal.engine().stateHash();
        }
    }

    private Path commands(int number) {
        return folder.resolve("0000000" + number + ".nacre");
    }

    private List<String> lines(int number) {
        try {
            return Files.readAllLines(commands(number));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static NewOrder buy(long id) {
        return NewOrder.limit(id, "XYZ", BUY, 100, Price.parse("10.00"));
    }
}
