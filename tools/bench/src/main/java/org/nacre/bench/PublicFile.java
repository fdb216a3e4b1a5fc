package org.nacre.bench;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.TextInput;

/** The five workloads of the public benchmark as one CSV file, plain or gzipped, with a price column for each. */
final class PublicFile {
    private static final List<String> COLUMNS = Stream.concat(
                    Stream.of("action", "id", "side", "quantity"),
                    Stream.of(MovingPrices.values()).map(MovingPrices::label))
            .toList();
    private static final int FIRST_PRICE = 4;
    private static final Splitter FIELDS =
            Splitter.on(CharMatcher.anyOf(",;\t")).trimResults(CharMatcher.anyOf(" \""));

    private PublicFile() {}

    /** Whether the file begins with the header of such a file. */
    static boolean is(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (TextInput input = open(file)) {
            return header(input).containsAll(COLUMNS);
        } catch (BadInputException notText) {
            return false;
        }
    }

    /** Throws {@link BadInputException}, with the line and the cause, if the file cannot be used. */
    static Flow read(Path file, MovingPrices workload) {
        FlowWriter flow = new FlowWriter("public-" + workload.label(), MovingPrices.WIDE_CHECKS);
        int priceColumn = COLUMNS.subList(FIRST_PRICE, COLUMNS.size()).indexOf(workload.label()) + FIRST_PRICE;
        try (TextInput input = open(file)) {
            List<String> header = header(input);
            List<Integer> places = COLUMNS.stream().map(header::indexOf).toList();
            for (String line = input.readLine(); line != null; line = input.readLine()) {
                try {
                    List<String> row = FIELDS.splitToList(line);
                    if (!row.stream().allMatch(String::isBlank)) {
                        checkArgument(
                                row.size() == header.size(), "it has %s fields, not %s", row.size(), header.size());
                        write(Lists.transform(places, row::get), priceColumn, flow);
                    }
                } catch (IllegalArgumentException e) {
                    throw input.error(String.valueOf(e.getMessage()));
                }
            }
        }
        Flow whole = flow.finish(0);
        if (whole.length == 0) {
            throw new BadInputException(file.toString(), "it has no orders");
        }
        return whole;
    }

    private static List<String> header(TextInput input) {
        return FIELDS.splitToList(Strings.nullToEmpty(input.readLine()).toLowerCase(Locale.ROOT));
    }

    private static void write(List<String> row, int priceColumn, FlowWriter flow) {
        int id = number(row, 1);
        if (row.get(0).equals("C")) {
            flow.cancel(id);
            return;
        }
        checkArgument(row.get(2).equals("B") || row.get(2).equals("S"), "the side is %s, not B or S", row.get(2));
        boolean buy = row.get(2).equals("B");
        switch (row.get(0)) {
            case "N" -> flow.add(id, buy, number(row, priceColumn), number(row, 3));
            case "I" -> flow.ioc(id, buy, number(row, priceColumn), number(row, 3));
            case "M" -> flow.replace(id, buy, number(row, priceColumn), number(row, 3));
            default -> throw new IllegalArgumentException("the action is " + row.get(0) + ", not N, I, C or M");
        }
    }

    private static int number(List<String> row, int column) {
        // pandas writes 88.0 in a column that has empty cells.
        String text = row.get(column);
        Integer number = Ints.tryParse(text.endsWith(".0") ? text.substring(0, text.length() - 2) : text);
        if (number == null) {
            throw new IllegalArgumentException(COLUMNS.get(column) + " is \"" + text + "\", not a whole number");
        }
        return number;
    }

    private static TextInput open(Path file) {
        InputStream bytes = new BufferedInputStream(TextInput.openBytes(file));
        try {
            bytes.mark(2);
            boolean gzip = (bytes.read() | bytes.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            bytes.reset();
            return TextInput.of(file.toString(), gzip ? new GZIPInputStream(bytes, 1 << 16) : bytes);
        } catch (IOException e) {
            throw BadInputException.reading(file.toString(), e);
        }
    }
}
