package org.nacre.scenario.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Optional;
import java.util.UUID;

/**
 * A UTF-8 file that appears whole or not at all. Text goes to a draft beside it, which {@link #commit} renames; closing
 * without a commit, or an interrupt from the keyboard, leaves what was there before. A device or a pipe is written
 * directly. Every failure is a {@link BadInputException}.
 */
public final class OutputFile implements AutoCloseable {
    private final String name;
    private final Path target;
    private final Optional<Path> draft;
    private final Writer writer;

    private OutputFile(String name, Path target, Optional<Path> draft, OutputStream stream) {
        this.name = name;
        this.target = target;
        this.draft = draft;
        this.writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
    }

    /** Starts this file, and refuses to if it is one of the command's inputs. */
    public static OutputFile create(Path file, Path... inputs) {
        String name = file.toString();
        try {
            boolean exists = Files.exists(file);
            if (exists) {
                checkReplaceable(file, inputs);
                if (!Files.isRegularFile(file)) {
                    return new OutputFile(name, file, Optional.empty(), Files.newOutputStream(file));
                }
            }
            Path target = exists ? file.toRealPath() : file;
            Path draft = target.resolveSibling(".nacre-" + UUID.randomUUID() + ".part");
            draft.toFile().deleteOnExit();
            return new OutputFile(name, target, Optional.of(draft), Files.newOutputStream(draft, CREATE_NEW));
        } catch (IOException e) {
            throw BadInputException.writing(name, e);
        }
    }

    private static void checkReplaceable(Path file, Path... inputs) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file.toString(), "cannot be written: it is a folder");
        }
        if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(file, input)) {
                throw new BadInputException(file.toString(), "is an input too, and writing would destroy it");
            }
        }
    }

    /** Adds text. */
    public void write(CharSequence text) {
        try {
            writer.append(text);
        } catch (IOException e) {
            throw BadInputException.writing(name, e);
        }
    }

    /** Returns the buffered writer, for a library that wants one. Its failures are the caller's to report. */
    public Writer writer() {
        return writer;
    }

    /** Puts the finished file in place, with the permissions of the one that it replaces. */
    public void commit() {
        try {
            writer.close();
            if (draft.isPresent()) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft.get(), Files.getPosixFilePermissions(target));
                }
                Files.move(draft.get(), target, ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw BadInputException.writing(name, e);
        }
    }

    /** Throws away whatever was not committed. */
    @Override
    public void close() {
        try {
            try {
                writer.close();
            } finally {
                if (draft.isPresent()) {
                    Files.deleteIfExists(draft.get());
                }
            }
        } catch (IOException e) {
            throw BadInputException.writing(name, e);
        }
    }
}
