package org.nacre.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nacre.scenario.io.BadInputException;

class RaceTest {
    private static final String HEADER = "action,id,side,quantity,static,normal,swing-25,swing-40,flash-crash\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"NORMAL", "FLASH_CRASH"})
    void everyEngineMakesTheSameFillsOnAMovingPrice(MovingPrices workload) {
        Flow flow = workload.generate(5_000);

        assertThat(flow.fills).isGreaterThan(100);
        assertThat(new Race(flow).throughput(0, 1))
                .map(Race.Result::contestant)
                .containsExactly("nacre", "exchange-core", "parity", "lookup only");
    }

    @Test
    void aRaceFailsIfTheFillsDiffer() {
        Flow flow = Workloads.tight(2_000);
        // Only Nacre stops an order at a price that it finds unreasonable.
        flow.kind[flow.length - 1] = Flow.IOC;
        flow.id[flow.length - 1] = -1;
        flow.buy[flow.length - 1] = true;
        flow.size[flow.length - 1] = 100;
        flow.cents[flow.length - 1] = 2 * Workloads.MIDDLE_CENTS;

        assertThatIllegalStateException()
                .isThrownBy(() -> new Race(flow).throughput(0, 1))
                .withMessageContaining("different fills");
    }

    @Test
    void thePublicFileGivesTheLinesThatItsBenchmarkAsksFor() throws IOException {
        Path file = Files.writeString(folder.resolve("flow.csv"), "\uFEFF" + HEADER + """
                N,7,S,50,1,500,1,1,1
                I,8,B,20,1,501,1,1,1
                M,7,S,51,1,499,1,1,1
                I,9,B,60,1,499,1,1,1
                C,7,,,,,,,
                M,7,S,51,1,499,1,1,1

                """.replace("\n", "\r\n"));
        List<String> lines = new ArrayList<>();

        AgreedOutput.write(PublicFile.read(file, MovingPrices.NORMAL), lines::add);

        assertThat(PublicFile.is(file)).isTrue();
        assertThat(lines)
                .containsExactly(
                        "0,0,1,7,500,50",
                        "0,1,0,8,501,20",
                        "1,1,500,20,7,8",
                        "3,2,1,7,499,51",
                        "0,3,0,9,499,60",
                        "1,3,499,51,7,9",
                        "2,3,0,9,499",
                        "4,4,7",
                        "5,5,7");
    }

    @Test
    void thePublicFileReadsAsPandasSavesIt() throws IOException {
        Path file = Files.writeString(folder.resolve("flow.csv"), """
                ,id,action,side,quantity,static,normal,swing-25,swing-40,flash-crash
                0,7,N,S,50.0,1.0,500.0,1.0,1.0,1.0
                ,,,,,,,,,
                1,7,C,,,,,,,
                """);
        List<String> lines = new ArrayList<>();

        AgreedOutput.write(PublicFile.read(file, MovingPrices.NORMAL), lines::add);

        assertThat(PublicFile.is(file)).isTrue();
        assertThat(lines).containsExactly("0,0,1,7,500,50", "2,1,1,7,500");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "N,7,S,50|it has 4 fields",
                "X,7,S,5,1,1,1,1,1|the action is X",
                "N,7,S,5,1,1.5,1,1,1|normal is \"1.5\""
            })
    void aBadRowIsNamed(String row, String problem) throws IOException {
        Path file = Files.writeString(folder.resolve("flow.csv"), HEADER + row);

        assertThatThrownBy(() -> PublicFile.read(file, MovingPrices.NORMAL))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(":2", problem);
    }
}
