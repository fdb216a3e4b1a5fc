package org.nacre.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The other tests run on the class path. These use the modules as a modular application does. */
class ModulePathTest {
    private static final String MODULE_PATH =
            Modules.path().stream().map(Path::toString).collect(joining(File.pathSeparator));
    private static final String PROGRAM = """
            package app;

            import org.nacre.engine.Engine;
            import org.nacre.model.*;
            import org.nacre.model.command.NewOrder;
            import org.nacre.model.event.Trade;
            import org.nacre.pricing.TickTable;

            public class Main {
                public static void main(String[] args) throws Exception {
                    Engine engine = Engine.builder().addInstrument(Instrument.equity("XYZ")).onEvent(event -> {
                        if (event instanceof Trade trade) {
                            System.out.println("traded at " + trade.price());
                        }
                    }).build();
                    Price price = TickTable.of(Ticks.EQUITY).below(Price.parse("1")).orElseThrow();
                    engine.submit(NewOrder.limit(1, "XYZ", Side.SELL, 100, price));
                    engine.submit(NewOrder.market(2, "XYZ", Side.BUY, 100));
                    try {
                        Class.forName("org.nacre.pricing.internal.Keys").getField("NONE").get(null);
                    } catch (IllegalAccessException e) {
                        System.out.println("internals are closed");
                    }
                }
            }
            """;

    @TempDir
    Path folder;

    private final StringWriter output = new StringWriter();

    @Test
    void aProgramNeedsOnlyToRequireTheEngine() throws IOException, InterruptedException {
        assertThat(compile(PROGRAM)).as("%s", output).isZero();

        Path printed = folder.resolve("printed.txt");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--module-path",
                        MODULE_PATH + File.pathSeparator + folder.resolve("classes"),
                        "--module",
                        "app/app.Main")
                .redirectErrorStream(true)
                .redirectOutput(printed.toFile())
                .start();
        try {
            assertThat(java.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            java.destroyForcibly();
        }
        assertThat(Files.readAllLines(printed)).endsWith("traded at 0.9999", "internals are closed");
        assertThat(java.exitValue()).isZero();
    }

    @Test
    void aProgramCannotImportAnInternalPackage() throws IOException {
        List<String> internal = Modules.ofNacre().stream()
                .flatMap(module -> module.descriptor().packages().stream())
                .filter(name -> name.contains(".internal"))
                .toList();
        String imports =
                internal.stream().map(name -> "import " + name + ".*;\n").collect(joining());

        assertThat(compile("package app;\n" + imports + "class Main {}")).isNotZero();
        assertThat(internal)
                .isNotEmpty()
                .allSatisfy(name ->
                        assertThat(output.toString()).contains("compiler.err.package.not.visible: " + name + ","));
    }

    @Test
    void jlinkMakesARuntimeOfTheEngine() throws IOException {
        Path image = folder.resolve("image");

        assertThat(run(
                        "jlink",
                        "--module-path",
                        MODULE_PATH,
                        "--add-modules",
                        "org.nacre.engine",
                        "--output",
                        image.toString()))
                .as("%s", output)
                .isZero();
        assertThat(Files.readString(image.resolve("release")))
                .contains(
                        "org.nacre.model",
                        "org.nacre.pricing",
                        "org.nacre.book",
                        "org.nacre.risk",
                        "org.nacre.session",
                        "org.nacre.engine");
    }

    private int compile(String program) throws IOException {
        Path descriptor =
                Files.writeString(folder.resolve("module-info.java"), "module app { requires org.nacre.engine; }");
        Path main = Files.writeString(folder.resolve("Main.java"), program);
        return run(
                "javac",
                "-XDrawDiagnostics",
                "-Xlint:all",
                "-Werror",
                "--module-path",
                MODULE_PATH,
                "-d",
                folder.resolve("classes").toString(),
                descriptor.toString(),
                main.toString());
    }

    private int run(String tool, String... arguments) {
        PrintWriter writer = new PrintWriter(output);
        return ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments);
    }
}
