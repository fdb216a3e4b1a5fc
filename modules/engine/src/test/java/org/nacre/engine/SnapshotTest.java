package org.nacre.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.nacre.model.Instructions.hidden;
import static org.nacre.model.Instructions.iso;
import static org.nacre.model.Instructions.reserve;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.model.SnapshotException;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Replace;
import org.nacre.model.feed.FeedMessage;

class SnapshotTest extends EngineFixture {
    private static final int HEADER_BYTES = 16;

    private final byte[] bytes = snapshot(EveryFeature.play(Engine.builder().onFeed(message -> {})));

    @Test
    void aRestoredEngineSavesTheSameBytes() throws IOException {
        assertThat(snapshot(listening().restore(new ByteArrayInputStream(bytes))))
                .isEqualTo(bytes);
    }

    @Test
    void equalStatesGiveEqualBytesHoweverTheyWereReached() {
        Engine one = Engine.builder().addInstrument(XYZ).build();
        Engine other = Engine.builder().addInstrument(XYZ).build();
        List.of(buy(1, 100, "10.00"), buy(2, 100, "9.00", hidden()), Cancel.of(2))
                .forEach(one::submit);
        List.of(
                        buy(1, 300, "10.00"),
                        away("9.00", "9.50"),
                        sell(7, 5, "market", iso()),
                        sell(8, 100, "10.50"),
                        Cancel.of(8),
                        Replace.of(1).withQuantity(100),
                        AwayQuote.none("XYZ"))
                .forEach(other::submit);

        assertThat(snapshot(one)).isEqualTo(snapshot(other));
        assertThat(one.stateHash()).isEqualTo(other.stateHash()).matches("[0-9a-f]{64}");
        other.submit(Replace.of(1).withQuantity(99));
        assertThat(one.stateHash()).isNotEqualTo(other.stateHash());
    }

    @Test
    void theHashDoesNotDependOnWhoListens() {
        assertThat(EveryFeature.play(listening()).stateHash())
                .isEqualTo(EveryFeature.play(Engine.builder()).stateHash());
    }

    @Test
    void aFeedThatNobodyHeardBeginsWithTheDisplayedBook() throws IOException {
        engine = Engine.builder().addInstrument(XYZ).build();
        given(buy(1, 100, "9.99"), buy(2, 500, "10.00", reserve(200)), sell(3, 100, "10.05", hidden()));
        feed.clear();
        listening().restore(new ByteArrayInputStream(snapshot(engine)));

        assertLines(feed.stream().map(FeedMessage::toString), """
                1 XYZ status continuous
                2 XYZ added 1 buy 200 @ 10.00
                3 XYZ added 2 buy 100 @ 9.99
                """);
        assertThat(events).isEmpty();
    }

    @Test
    void aSnapshotOfManyFramesIsReadToItsLastByteAndNoFurther() throws IOException {
        for (int id = 1; id <= 8_000; id++) {
            given(buy(id, id, "9.99"));
        }
        byte[] large = snapshot(engine);
        InputStream stream = new ByteArrayInputStream(Arrays.copyOf(large, large.length + 3));

        assertThat(large.length).isGreaterThan(2 << 16);
        assertThat(listening().restore(stream).stateHash()).isEqualTo(engine.stateHash());
        assertThat(stream.available()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "symbol XYZ close=10.00\nbuy B 100 @ 10.00\n"})
    void anotherKindOfFileIsForeign(String text) {
        assertRefused(text.getBytes(StandardCharsets.UTF_8), SnapshotException.Problem.FOREIGN);
    }

    @Test
    void aLaterVersionIsNewer() {
        CRC32C checksum = new CRC32C();
        ByteBuffer.wrap(bytes).putInt(8, 3);
        checksum.update(bytes, 0, 12);
        ByteBuffer.wrap(bytes).putInt(12, (int) checksum.getValue());

        assertRefused(bytes, SnapshotException.Problem.NEWER);
    }

    @Test
    void aCutAnywhereIsTruncated() {
        for (int length = 0; length < bytes.length; length++) {
            assertRefused(Arrays.copyOf(bytes, length), SnapshotException.Problem.TRUNCATED);
        }
    }

    @Test
    void aChangeOfAnyByteIsDamage() {
        for (int i = 0; i < bytes.length; i++) {
            byte[] changed = bytes.clone();
            changed[i] ^= (byte) (1 << i % 8);
            assertRefused(changed, SnapshotException.Problem.DAMAGED);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {65_537, Integer.MAX_VALUE, -1})
    void aHugeFrameLengthIsNotAllocated(int length) {
        ByteBuffer.wrap(bytes).position(HEADER_BYTES).putInt(length).putInt(~length);
        assertRefused(bytes, SnapshotException.Problem.DAMAGED);
    }

    @Test
    void aHugeTextLengthUnderAGoodChecksumIsNotAllocated() {
        byte[] firstTextHasABillionCharacters = HexFormat.of().parseHex("0080a8d6b907");
        CRC32C checksum = new CRC32C();
        checksum.update(firstTextHasABillionCharacters);
        ByteBuffer forged = ByteBuffer.allocate(64).put(bytes, 0, HEADER_BYTES);
        forged.putInt(6).putInt(~6).put(firstTextHasABillionCharacters).putInt((int) checksum.getValue());
        forged.putInt(0).putInt(~0).putInt((int) checksum.getValue());

        assertRefused(forged.array(), SnapshotException.Problem.DAMAGED);
    }

    @Test
    void aFailingStreamsOwnExceptionComesOut() {
        IOException full = new IOException("the disk is full");
        OutputStream stream = new OutputStream() {
            private int room = 40;

            @Override
            public void write(int value) throws IOException {
                if (--room < 0) {
                    throw full;
                }
            }
        };
        assertThatThrownBy(() -> engine.snapshot(stream)).isSameAs(full);
    }

    private void assertRefused(byte[] stream, SnapshotException.Problem problem) {
        feed.clear();
        SnapshotException refusal = catchThrowableOfType(
                SnapshotException.class, () -> listening().restore(new ByteArrayInputStream(stream)));

        assertThat(refusal).hasMessageContaining(problem.name().toLowerCase(Locale.ROOT));
        assertThat(refusal.problem()).isEqualTo(problem);
        assertThat(feed).isEmpty();
    }
}
