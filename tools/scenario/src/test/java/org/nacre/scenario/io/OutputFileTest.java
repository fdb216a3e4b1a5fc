package org.nacre.scenario.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void onlyACommitReplacesTheFile() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        try (OutputFile out = OutputFile.create(file)) {
            out.write("half".repeat(100_000));
        }
        assertThat(file).hasContent("old");

        try (OutputFile out = OutputFile.create(file)) {
            out.write("new");
            out.commit();
        }
        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @Test
    void aLinkStaysALink() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        try (OutputFile out = OutputFile.create(link)) {
            out.write("new");
            out.commit();
        }

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
    }

    @Test
    void refusesAnInputAFolderAndAMissingFolder() throws IOException {
        Path input = Files.writeString(folder.resolve("in"), "story");

        assertThatThrownBy(() -> OutputFile.create(folder.resolve("./in"), input))
                .hasMessageEndingWith("writing would destroy it");
        assertThatThrownBy(() -> OutputFile.create(folder)).hasMessageEndingWith("it is a folder");
        assertThatThrownBy(() -> OutputFile.create(folder.resolve("no/out"))).hasMessageEndingWith("no such folder");
    }
}
