package org.nacre.scenario.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
    private static final List<String> LINES = List.of("# caf\u00e9 \u20ac \u201cx\u201d", "", "buy\u00a0B1");

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void everyEncodingAndLineEndGivesTheSameLines(String charset, boolean mark) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            byte[] file = ((mark ? "\ufeff" : "") + String.join(end, LINES) + end).getBytes(Charset.forName(charset));

            assertThat(lines(new ByteArrayInputStream(file))).isEqualTo(LINES);
            assertThat(lines(dripping(file))).isEqualTo(LINES);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "a", "a\n", "\n\nb"})
    void theShortestFilesAreRead(String text) {
        assertThat(lines(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))))
                .isEqualTo(text.lines().toList());
    }

    @Test
    void anEndlessLineIsRefused() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'x';
            }
        };

        assertThatThrownBy(() -> lines(endless))
                .hasMessage("f:1: the line is longer than the limit of 100,000 characters");
    }

    @Test
    void aBinaryFileIsRefusedWithItsLine() {
        assertThatThrownBy(() -> lines(new ByteArrayInputStream(new byte[] {'a', 'b', '\n', 'c', 0})))
                .hasMessage("f:2: this is not text: it holds a NUL character");
    }

    @Test
    void tellsALineThatWasCutShort() {
        TextInput input = TextInput.of("f", new ByteArrayInputStream(new byte[] {'a', '\n', 'b'}));

        assertThat(input.readLine() + input.lineEnded() + input.readLine() + input.lineEnded())
                .isEqualTo("atruebfalse");
    }

    /** Gives a byte at a time, as a pipe may. */
    private static InputStream dripping(byte[] file) {
        return new ByteArrayInputStream(file) {
            @Override
            public int read(byte[] into, int at, int most) {
                return super.read(into, at, Math.min(1, most));
            }

            @Override
            public int available() {
                return 0;
            }
        };
    }

    private static List<String> lines(InputStream bytes) {
        return Stream.generate(TextInput.of("f", bytes)::readLine)
                .takeWhile(Objects::nonNull)
                .toList();
    }
}
