package org.nacre.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenariosTest {
    private static final String TRADE = "symbol XYZ\nsell S 100 @ 10\nbuy B 100 @ 10\n";

    @TempDir
    Path folder;

    @Test
    void eachFileIsATestThatPassesOrFailsAlone() throws Throwable {
        Files.createDirectory(folder.resolve("deep"));
        Files.writeString(folder.resolve("a.nacre"), TRADE + "expect trades none\nexpect order S resting");
        Files.writeString(folder.resolve("b.nacre"), "symbol XYZ\nbuy B");
        Files.writeString(folder.resolve("c.nacre"), "# nothing yet");
        Files.writeString(folder.resolve("deep/d.NACRE"), TRADE + "expect trades B/S 100@10", StandardCharsets.UTF_16);
        Files.writeString(folder.resolve("._a.nacre"), "\0");
        Files.writeString(folder.resolve("notes.txt"), "no scenario");

        List<DynamicTest> tests = Scenarios.in(folder.toString()).toList();

        assertThat(tests)
                .map(DynamicTest::getDisplayName)
                .containsExactly(
                        "a.nacre",
                        "b.nacre",
                        "c.nacre",
                        Path.of("deep", "d.NACRE").toString());
        assertThatThrownBy(tests.get(0).getExecutable()::execute)
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("a.nacre:4: expected trades none, but got B/S 100@10.00", "a.nacre:5: ");
        assertThatThrownBy(tests.get(1).getExecutable()::execute)
                .hasMessageContaining("b.nacre:2: expected a quantity");
        assertThatThrownBy(tests.get(2).getExecutable()::execute).hasMessageEndingWith("holds no statement");
        tests.get(3).getExecutable().execute();
    }

    @Test
    void aFolderWithNoScenarioCannotPass() {
        assertThatThrownBy(() -> Scenarios.in(folder)).hasMessageContaining("there is no .nacre file");
        assertThatThrownBy(() -> Scenarios.in(folder.resolve("typo"))).hasMessageEndingWith("typo is not a folder");
    }
}
