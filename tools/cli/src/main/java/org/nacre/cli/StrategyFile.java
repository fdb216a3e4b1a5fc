package org.nacre.cli;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.nacre.replay.Strategy;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.TextInput;

/** A strategy in a single Java source file, compiled in memory against Nacre's own jars. */
final class StrategyFile {
    private static final int MAX_CHARACTERS = 5_000_000;

    private final String name;
    private final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();

    /** Compiles the file. Its first error is a {@link BadInputException} with its line. */
    StrategyFile(Path file) {
        name = TextInput.nameOf(file);
        String source = read(file);
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new BadInputException(name, "compiling it needs a JDK, and this Java has no compiler");
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (JavaFileManager files = inMemory(compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8))) {
            List<String> options = List.of("-proc:none", "-g", "-sourcepath", "", "-classpath", classPath());
            compiler.getTask(new StringWriter(), files, diagnostics, options, null, List.of(new Source(source)))
                    .call();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (Diagnostic<?> problem : diagnostics.getDiagnostics()) {
            if (problem.getKind() == Diagnostic.Kind.ERROR) {
                String text = problem.getMessage(Locale.ROOT).replaceAll("\\s*\\R\\s*", "; ");
                throw new BadInputException(name, Math.max(0, problem.getLineNumber()), text.replaceAll(" +", " "));
            }
        }
    }

    /** Makes the strategy, from classes that are loaded anew, so that not even a static field is left of another run. */
    Strategy newStrategy() {
        Class<?> type = strategyClass(new Loader());
        try {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return (Strategy) constructor.newInstance();
        } catch (InvocationTargetException e) {
            throw blame(e).orElseThrow(() -> new IllegalStateException(e));
        } catch (ReflectiveOperationException e) {
            throw new BadInputException(name, type.getName() + " needs a constructor with no parameters");
        }
    }

    /** Returns a failure as a message with the file's line, if it came from the file's code or from a call made there. */
    Optional<BadInputException> blame(Throwable failure) {
        for (Throwable each = failure; each != null; each = each.getCause()) {
            for (StackTraceElement frame : each.getStackTrace()) {
                if (classes.containsKey(frame.getClassName())) {
                    return Optional.of(new BadInputException(
                            name, Math.max(0, frame.getLineNumber()), "the strategy failed: " + each));
                }
            }
        }
        return Optional.empty();
    }

    /** Finds the one class that is a strategy. A nested class counts only if no top-level one is. */
    private Class<?> strategyClass(ClassLoader loader) {
        List<Class<?>> found = new ArrayList<>();
        for (String each : classes.keySet()) {
            Class<?> type = load(each, loader);
            if (Strategy.class.isAssignableFrom(type)
                    && !Modifier.isAbstract(type.getModifiers())
                    && type.getCanonicalName() != null) {
                found.add(type);
            }
        }
        if (found.stream().anyMatch(type -> !type.isMemberClass())) {
            found.removeIf(Class::isMemberClass);
        }
        if (found.stream().anyMatch(type -> Modifier.isPublic(type.getModifiers()))) {
            found.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
        }
        if (found.size() != 1) {
            throw new BadInputException(
                    name,
                    found.isEmpty()
                            ? "it has no class that implements " + Strategy.class.getName()
                            : "it has several strategies, "
                                    + found.stream().map(Class::getName).collect(Collectors.joining(" and "))
                                    + ": make only the one to run public");
        }
        return found.get(0);
    }

    private static Class<?> load(String className, ClassLoader loader) {
        try {
            return loader.loadClass(className);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String read(Path file) {
        StringBuilder source = new StringBuilder();
        try (TextInput input = TextInput.open(file)) {
            for (String line = input.readLine(); line != null; line = input.readLine()) {
                if (source.append(line).append('\n').length() > MAX_CHARACTERS) {
                    throw input.error("a strategy's file has at most 5,000,000 characters");
                }
            }
        }
        return source.toString();
    }

    private static String classPath() {
        return Stream.of("java.class.path", "jdk.module.path")
                .map(property -> System.getProperty(property, ""))
                .filter(path -> !path.isEmpty())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private JavaFileManager inMemory(JavaFileManager standard) {
        return new ForwardingJavaFileManager<>(standard) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:/compiled.class"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(className, unused -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }

    /** As with {@code java My.java}, the file need not be named after its public class. */
    private static final class Source extends SimpleJavaFileObject {
        private final String text;

        Source(String text) {
            super(URI.create("memory:/Strategy.java"), Kind.SOURCE);
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind otherKind) {
            return !simpleName.equals("module-info") && !simpleName.equals("package-info");
        }
    }

    private final class Loader extends ClassLoader {
        Loader() {
            super(Strategy.class.getClassLoader());
        }

        @Override
        protected Class<?> findClass(String className) throws ClassNotFoundException {
            ByteArrayOutputStream code = classes.get(className);
            if (code == null) {
                throw new ClassNotFoundException(className);
            }
            return defineClass(className, code.toByteArray(), 0, code.size());
        }
    }
}
