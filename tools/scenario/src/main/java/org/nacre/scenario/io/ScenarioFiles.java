package org.nacre.scenario.io;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the scenarios that a folder stands for. */
public final class ScenarioFiles extends SimpleFileVisitor<Path> {
    private final List<Path> found = new ArrayList<>();

    private ScenarioFiles() {}

    /** The scenarios in and below a folder, by name. What cannot be read is listed too, so that it fails in its turn. */
    public static List<Path> in(Path folder) {
        ScenarioFiles files = new ScenarioFiles();
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, files);
        } catch (IOException e) {
            throw BadInputException.reading(folder.toString(), e);
        }
        if (files.found.isEmpty()) {
            throw new BadInputException(folder.toString(), "there is no .nacre file in or below this folder");
        }
        return files.found.stream().sorted().toList();
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        String name = Ascii.toLowerCase(String.valueOf(file.getFileName()));
        // Editors and archivers leave hidden files such as ._story.nacre beside the real ones.
        if (name.endsWith(".nacre") && !name.startsWith(".")) {
            found.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
        if (!(failure instanceof FileSystemLoopException)) {
            found.add(file);
        }
        return FileVisitResult.CONTINUE;
    }
}
