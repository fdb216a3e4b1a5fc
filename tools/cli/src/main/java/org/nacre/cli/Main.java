package org.nacre.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Properties;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.Text;
import org.nacre.study.Ink;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Starts a subcommand, and turns whatever stops it into one message and an exit status. */
@Command(
        name = "nacre",
        description = "A reference implementation of how MIAX Pearl handles orders.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            RunCommand.class,
            DiffCommand.class,
            ReplayCommand.class,
            ServeCommand.class,
            ClusterCommand.class,
            SoakCommand.class
        })
public final class Main {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int FAULT = 3;

    private Main() {}

    /** Runs the command line and exits. */
    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(System.out, true, UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, UTF_8);
        System.exit(execute(out, err, args));
    }

    static int execute(PrintWriter out, PrintWriter err, String... args) {
        CommandLine nacre = commandLine().setOut(out).setErr(err);
        try {
            int status = nacre.execute(args);
            if (out.checkError()) {
                err.println("nacre: not all of the output could be written");
                return Math.max(status, BAD_INPUT);
            }
            return status;
        } catch (OutOfMemoryError e) {
            out.flush();
            err.println("nacre: out of memory; allow more with, for example, JAVA_OPTS=-Xmx4g");
            return BAD_INPUT;
        } finally {
            err.flush();
        }
    }

    /** Colour for a terminal, unless {@code NO_COLOR} is set. */
    static Ink ink(CommandSpec spec) {
        return spec.commandLine().getColorScheme().ansi().enabled() ? Ink.COLOUR : Ink.PLAIN;
    }

    private static CommandLine commandLine() {
        CommandLine nacre = new CommandLine(new Main());
        nacre.addSubcommand(new Bench());
        // Set here, since the subcommands would inherit it from the annotation.
        nacre.getCommandSpec()
                .usageMessage()
                .footer(
                        "%nExample:",
                        "  nacre run examples/half-tick.nacre",
                        "%n'nacre COMMAND --help' has an example of each command.");
        return nacre.setExpandAtFiles(false)
                .registerConverter(Path.class, Main::path)
                .setParameterExceptionHandler(Main::badUsage)
                .setExecutionExceptionHandler(Main::stopped);
    }

    private static Path path(String typed) {
        // An empty name, as from a shell variable that is not set, would mean the working folder.
        if (typed.isEmpty()) {
            throw new TypeConversionException("a file's name is empty");
        }
        try {
            return Path.of(typed);
        } catch (InvalidPathException e) {
            throw new TypeConversionException(
                    Text.excerpt(typed) + " cannot name a file here; if it is not ASCII, set LC_ALL=C.UTF-8");
        }
    }

    private static int badUsage(ParameterException problem, String[] args) {
        CommandLine command = problem.getCommandLine();
        if (args.length == 0) {
            command.usage(command.getErr());
            return BAD_INPUT;
        }
        String message = String.valueOf(problem.getMessage());
        if (problem instanceof UnmatchedArgumentException unmatched) {
            String typed = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                message = Text.excerpt(typed) + " is not an option"
                        + Text.didYouMean(
                                typed, command.getCommandSpec().optionsMap().keySet());
            } else if (command.getParent() == null) {
                message = Text.excerpt(typed) + " is not a command"
                        + Text.didYouMean(typed, command.getSubcommands().keySet());
            }
        }
        String name = command.getCommandSpec().qualifiedName();
        command.getErr().println(name + ": " + Text.printable(message) + " (see '" + name + " --help')");
        return BAD_INPUT;
    }

    private static int stopped(Exception problem, CommandLine command, ParseResult unused) {
        command.getOut().flush();
        if (problem instanceof BadInputException) {
            command.getErr().println(problem.getMessage());
            return BAD_INPUT;
        }
        command.getErr().println("nacre: this is a fault in Nacre, not in your input:");
        problem.printStackTrace(command.getErr());
        return FAULT;
    }

    /** Only for the help: the launcher starts the benchmark itself, since that brings in other engines. */
    @Command(
            name = "bench",
            description = "Measures the engine beside two others. Needs the ./nacre launcher of a checkout.",
            footer = {"%nExample:", "  ./nacre bench --quick"})
    private static final class Bench implements Runnable {
        @Override
        public void run() {
            throw new BadInputException("nacre bench", "start it as ./nacre bench, in a checkout");
        }
    }

    /** The version that the build wrote down. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            Properties build = new Properties();
            try (InputStream file = Main.class.getResourceAsStream("build.properties")) {
                build.load(file);
            }
            return new String[] {"nacre " + build.getProperty("version")};
        }
    }
}
