package org.nacre.replay;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.model.Price;
import org.nacre.replay.Replays.Result;

/**
 * Checks replays of real Nasdaq data against the vendors' own books. The data is not ours to ship, so this runs only if
 * {@code -Dnacre.marketData} names a folder that has it.
 */
@EnabledIfSystemProperty(named = "nacre.marketData", matches = ".+")
class VendorBooksTest {
    @TempDir
    Path folder;

    private static Path data(String name) {
        return Path.of(System.getProperty("nacre.root"))
                .resolve(System.getProperty("nacre.marketData"))
                .resolve(name);
    }

    @Test
    void anHourOfAaplHasLobstersTopOfBook() throws IOException {
        Result result = new Replays(folder)
                .seed(data("AAPL_2012-06-21_orderbook_50_first_row.csv"))
                .play(data("AAPL_2012-06-21_message_50.csv"));
        List<String> recorded = Files.readAllLines(data("AAPL_2012-06-21_orderbook_top.csv"));

        assertThat(result.book()).hasSize(91_997).hasSameSizeAs(recorded);
        long equal = IntStream.range(0, recorded.size())
                .filter(i -> Replays.asLobster(result.book().get(i)).equals(recorded.get(i)))
                .count();
        System.out.println("AAPL: the recorded top of book on " + equal + " of " + recorded.size() + " rows");
        assertThat(equal).isGreaterThanOrEqualTo(91_900);
        assertThat(result.count("trades"))
                .isEqualTo(result.count("executions in our priority"))
                .isGreaterThan(4_000);
    }

    @Test
    void arlHasAllTenOfDatabentosLevels() throws IOException {
        Path mbo = data("ARL_2025-07-17_mbo.csv");
        List<String> ours = new Replays(folder).depth(10).play(mbo).book();
        List<Map<String, String>> rows = table(mbo);
        Map<String, String> ourBooks = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            ourBooks.put(
                    rows.get(i).get("sequence"),
                    ours.get(i).substring(ours.get(i).indexOf(',') + 1));
        }
        Map<String, String> vendorBooks = new HashMap<>();
        table(data("ARL_2025-07-17_mbp10.csv")).forEach(row -> vendorBooks.put(row.get("sequence"), levels(row)));

        System.out.println("ARL: comparing ten levels at " + vendorBooks.size() + " sequence numbers");
        assertThat(vendorBooks).hasSizeGreaterThan(1_000);
        assertThat(ourBooks).containsAllEntriesOf(vendorBooks);
    }

    private static String levels(Map<String, String> row) {
        List<String> levels = new ArrayList<>();
        for (int level = 0; level < 10; level++) {
            for (String side : List.of("bid", "ask")) {
                String price = row.get(side + "_px_0" + level);
                levels.add(price.isEmpty() ? "," : Price.parse(price) + "," + row.get(side + "_sz_0" + level));
            }
        }
        return String.join(",", levels);
    }

    private static List<Map<String, String>> table(Path file) throws IOException {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            return reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        }
    }
}
