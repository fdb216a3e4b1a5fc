package org.nacre.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.cluster.Members;

class NodeFolderTest {
    private static final Members MEMBERS = Members.parse("19000,19100");
    private static final String FORMAT_1 = "format=1\nmembers=127.0.0.1:19000,127.0.0.1:19100\nid=1\nfounded=1700\n";

    @TempDir
    Path path;

    @Test
    void aNewFolderStatesItsFormatAndOpensAgain() throws IOException {
        try (NodeFolder folder = new NodeFolder(path, MEMBERS, 1)) {
            folder.noteFounding(1700);
            folder.noteFounding(1800);
            assertRefused(MEMBERS, 1, "another node is using it");
        }
        assertThat(path.resolve("node.properties")).hasContent(FORMAT_1);
        label("\uFEFF# moved\r\n" + FORMAT_1.replace("\n", " \r\n").replace("=", " = "));
        try (NodeFolder folder = new NodeFolder(path, MEMBERS, 1)) {
            assertThat(folder.founded()).isEqualTo(1700);
        }
    }

    @Test
    void aFolderThatIsNotThisMembersIsRefusedAndLeftAlone() throws IOException {
        label(FORMAT_1);
        assertRefused(
                Members.parse("19000,19200"), 1, "it belongs to another cluster, 127.0.0.1:19000,127.0.0.1:19100");
        assertRefused(MEMBERS, 0, "it belongs to member 1, not to member 0");
        label("format=2\n");
        assertRefused(MEMBERS, 1, "it has format 2, from a newer Nacre; this one reads format 1");
        label("");
        assertRefused(MEMBERS, 1, "its node.properties is damaged: 'format' is missing");
        Files.move(path.resolve("node.properties"), path.resolve("notes.txt"));
        assertRefused(MEMBERS, 1, "it is neither empty nor a node's folder, which has a node.properties");
        assertThat(path.toFile().list()).containsExactly("notes.txt");
    }

    private void label(String text) throws IOException {
        Files.writeString(path.resolve("node.properties"), text);
    }

    private void assertRefused(Members members, int id, String cause) {
        assertThatThrownBy(() -> new NodeFolder(path, members, id)).hasMessage(path + " cannot be used: " + cause);
    }
}
