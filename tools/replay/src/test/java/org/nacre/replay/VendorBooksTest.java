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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    @ParameterizedTest
    @CsvSource({"message_1, orderbook_1", "message_50, orderbook_top"})
    void withItsBookFileEveryRowHasLobstersTop(String messages, String books) throws IOException {
        Path book = data("AAPL_2012-06-21_" + books + ".csv");

        Result result = new Replays(folder).seed(book).play(data("AAPL_2012-06-21_" + messages + ".csv"));

        assertThat(result.book()).map(Replays::asLobster).isEqualTo(Files.readAllLines(book));
        assertThat(result.count("corrections from the book file")).isPositive();
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void arlReadsAlikeFromCsvAndDbn() {
        Result csv = new Replays(folder).depth(10).play(data("ARL_2025-07-17_mbo.csv"));
        Result dbn = new Replays(folder).depth(10).play(data("dbn/ARL_2025-07-17_mbo.dbn.zst"));

        assertThat(dbn).usingRecursiveComparison().ignoringFields("report").isEqualTo(csv);
        assertThat(dbn.text().replaceFirst(".*\\.zst", "")).isEqualTo(csv.text().replaceFirst(".*\\.csv", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dbn/ES.mbo.v1.dbn.zst|ESH1|2,,,,",
                "dbn/ES.mbo.v2.dbn.zst|ESH1|2,,,,",
                "dbn/ES.mbo.v3.dbn.zst|5482|2,,,,",
                "dbn/ES.mbo.v3.dbn|ESH1|2,,,,",
                "dbn/NVDA.mbo.dbn.zst|NVDA|4,512.01,1,539.00,17",
                "itch/ex20101224.TEST_ITCH_50.gz|ALC|12012,27.06,100,20.54,100",
                "itch/ex20101224.TEST_ITCH_50.gz|BOB|12012,6.9667,100,5.3417,100",
                "itch/ex20101224.TEST_ITCH_50.gz|CHAR|12012,25.65,30,19.575,5"
            })
    void filesThatOthersEncoded(String file, String symbol, String lastBook) {
        assertThat(new Replays(folder).symbol(symbol).play(data(file)).lastBook())
                .isEqualTo(lastBook);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "NVDA.mbp-1|1 at 519.75, 17 at 539.00",
                "QQQ.mbp-1|1,500 at 307.89, 600 at 307.94",
                "QQQ.bbo-1s|1,200 at 307.92, no offer"
            })
    void quotesThatTheVendorEncoded(String file, String last) {
        Result result =
                new Replays(folder).away(data("dbn/" + file + ".dbn.zst")).play("34200,1,1,100,4000000,1\n");

        assertThat(result.text()).contains("the last away quote is " + last);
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
