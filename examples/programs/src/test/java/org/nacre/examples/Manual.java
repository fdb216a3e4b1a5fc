package org.nacre.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The code of the README and the docs. A block is a file of the reader's project if the line before it ends with the file's
 * path and a colon. The {@code text} blocks after a Java file are what it prints, one block for each run. Any other Java
 * block is a fragment. This class uses only the JDK, so that {@code .ci/outside} can run it as a source file.
 */
record Manual(List<Source> files, List<String> fragments) {
    record Source(String path, String text, List<String> outputs) {
        String className() {
            return path.replaceAll("^src/\\w+/java/|\\.java$", "").replace('/', '.');
        }
    }

    private static final List<String> PAGES = List.of(
            "README.md",
            "docs/tutorial.md",
            "docs/journal.md",
            "docs/threads.md",
            "docs/own-book.md",
            "docs/library.md",
            "docs/testing.md");
    private static final Pattern BLOCK = Pattern.compile("(?ms)(?:`([\\w./]+\\.\\w+)`:\n\n)?^```(\\w*)\n(.*?)^```$");

    static Manual read(Path root) throws IOException {
        Manual manual = new Manual(new ArrayList<>(), new ArrayList<>());
        for (String page : PAGES) {
            Matcher block = BLOCK.matcher(Files.readString(root.resolve(page)).replace("\r\n", "\n"));
            while (block.find()) {
                if (block.group(2).equals("text")) {
                    manual.files.get(manual.files.size() - 1).outputs().add(block.group(3));
                } else if (block.group(1) != null) {
                    manual.files.add(new Source(block.group(1), block.group(3), new ArrayList<>()));
                } else if (block.group(2).equals("java")) {
                    manual.fragments.add(block.group(3));
                }
            }
        }
        return manual;
    }

    /** Writes the reader's project, and in {@code expected/} what each run of a main program prints. */
    void writeTo(Path project) throws IOException {
        for (Source file : files) {
            write(project.resolve(file.path()), file.text());
            for (int run = 0;
                    file.path().startsWith("src/main/") && run < file.outputs().size();
                    run++) {
                write(
                        project.resolve("expected/" + file.className() + "-" + run),
                        file.outputs().get(run));
            }
        }
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    /** Takes Nacre's folder and the folder of the project to write. */
    public static void main(String[] args) throws IOException {
        read(Path.of(args[0])).writeTo(Path.of(args[1]));
    }
}
