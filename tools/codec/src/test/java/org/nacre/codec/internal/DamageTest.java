package org.nacre.codec.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.agrona.concurrent.UnsafeBuffer;
import org.nacre.codec.Codec;
import org.nacre.codec.CodecException;
import org.nacre.codec.internal.sbe.MessageHeaderEncoder;
import org.nacre.model.Price;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.LastSale;
import org.nacre.model.event.Event;
import org.nacre.testkit.TradingDay;
import org.nacre.testkit.TradingDays;

class DamageTest {
    private static final int HEADER = 8;

    @Provide
    Arbitrary<TradingDay> days() {
        return TradingDays.any();
    }

    @Property(tries = 15)
    void anyChangeToTheBytesIsRefused(@ForAll("days") TradingDay day, @ForAll Random random) {
        for (Object value : Samples.of(day)) {
            byte[] bytes = mutated(Frames.write(value), 0, random);
            assertThatThrownBy(() -> Codec.decode(bytes, Object.class))
                    .isInstanceOf(CodecException.class)
                    .hasMessageMatching("the message is damaged: .*|a message has at least 16 bytes.*");
        }
    }

    /** As from a client with a faulty encoder, whose checksum is right. */
    @Property(tries = 30)
    void nonsenseInASoundFrameIsRefusedOrIsAUsableValue(@ForAll("days") TradingDay day, @ForAll Random random) {
        List<Object> values = new ArrayList<>(Samples.of(day));
        values.addAll(Samples.protocol());
        for (Object value : values) {
            for (Object part : value instanceof Event event ? List.of(event, event.explanation()) : List.of(value)) {
                byte[] bytes = reframed(mutated(Frames.write(part), HEADER, random));
                Object read;
                try {
                    read = Codec.decode(bytes, Object.class);
                } catch (CodecException refusal) {
                    assertThat(refusal.getMessage()).isNotBlank().doesNotEndWith(": null");
                    continue;
                }
                assertThat(Samples.facts(Codec.decode(Frames.write(read), Object.class)))
                        .isEqualTo(Samples.facts(read));
            }
        }
    }

    @Example
    void aRefusalNamesItsCause() {
        byte[] cancel = Codec.encode(Cancel.of(7));
        assertThatThrownBy(() -> Codec.decode(cancel, Event.class))
                .hasMessage("expected Event, but the message is Cancel");
        assertThatThrownBy(() -> Codec.decode(changed(cancel, header -> header.templateId(98)), Command.class))
                .hasMessage("this Nacre knows no message with the id 98");
        assertThatThrownBy(() -> Codec.decode(changed(cancel, header -> header.schemaId(5)), Command.class))
                .hasMessage("the message is of schema 5, which is not Nacre's");
        assertThatThrownBy(() -> Codec.decode(reframed(Arrays.copyOf(cancel, 20)), Command.class))
                .hasMessage("bad Cancel: a field runs past its end");
        byte[] sale = Codec.encode(LastSale.of("XYZ", Price.parse("1")));
        Arrays.fill(sale, 16, 24, (byte) 0);
        assertThatThrownBy(() -> Codec.decode(reframed(sale), Command.class))
                .hasMessage("bad LastSale: a last sale must be above 0 and at most 10,000,000, not 0.00");
    }

    @Example
    void laterFieldsAreSkippedByAReaderButNotByANodeThatIsToApplyThem() {
        LastSale sale = LastSale.of("XYZ", Price.parse("1"));
        byte[] now = Codec.encode(sale);
        byte[] later = new byte[now.length + 4 + 3]; // One more fixed field, and one more text.
        System.arraycopy(now, 0, later, 0, 24);
        System.arraycopy(now, 24, later, 28, now.length - 24);
        later[now.length + 4] = 1;
        byte[] version2 = changed(later, header -> header.version(2).blockLength(12));

        assertThat(Codec.decode(version2, Command.class)).isEqualTo(sale);
        assertThatThrownBy(() -> Frames.readToApply(version2))
                .hasMessage("the command has schema version 2, and this Nacre has 1");
    }

    private static byte[] mutated(byte[] bytes, int from, Random random) {
        int at = from + random.nextInt(bytes.length - from);
        int kind = random.nextInt(8);
        if (kind < 2) {
            return Arrays.copyOf(bytes, kind == 0 ? at : bytes.length + 1 + at);
        }
        bytes[at] ^= (byte) (1 + random.nextInt(255));
        return bytes;
    }

    private static byte[] changed(byte[] bytes, Consumer<MessageHeaderEncoder> change) {
        byte[] copy = bytes.clone();
        change.accept(new MessageHeaderEncoder().wrap(new UnsafeBuffer(copy), HEADER));
        return reframed(copy);
    }

    private static byte[] reframed(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, HEADER, bytes.length - HEADER);
        ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(bytes.length - HEADER)
                .putInt((int) crc.getValue());
        return bytes;
    }
}
