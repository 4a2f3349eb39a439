package org.deckhand.deploy.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.deckhand.controller.config.Spelling;
import org.deckhand.deploy.remote.NoAnswer;
import org.deckhand.deploy.station.Version;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.TypedNumber;
import org.deckhand.protocol.Unit;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code deckhand} command. */
@Command(
        name = "deckhand",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Release.class,
        usageHelpAutoWidth = true,
        description = "Runs a boat's retractable gear from a Raspberry Pi, or against a simulated plant.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "1:a check or command failed", "2:bad input"})
public final class Main {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    /** In the order of the help. */
    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            RunCommand.class,
            PlantCommand.class,
            StatusCommand.class,
            SendCommand.class,
            ReplayCommand.class,
            ExportCommand.class,
            InitCommand.class,
            CheckCommand.class,
            IoCommand.class,
            CalibrateCommand.class,
            BenchCommand.class,
            CampaignCommand.class,
            FmeaCommand.class,
            AnalyseCommand.class);

    private Main() {}

    /** Answers {@code --version}. */
    static final class Release implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"deckhand " + Version.number()};
        }
    }

    public static void main(String[] args) {
        // Not System.out, which would hide a full disk or a closed pipe from the writer above it.
        int status = execute(utf8(new FileOutputStream(FileDescriptor.out)), utf8(System.err), args);
        LogSetup.flush();
        System.exit(status);
    }

    /** Runs one command line, and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        // Building every command takes a quarter of a second, so only the one that is named is built.
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine line = commandLine(named.isEmpty() ? COMMANDS : named)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .registerConverter(Double.TYPE, Main::number)
                .registerConverter(Double.class, Main::number)
                .setParameterExceptionHandler(Main::refuseArguments)
                .setExecutionExceptionHandler(Main::explain);
        try {
            if (args.length == 0) {
                line.usage(err);
                return BAD_INPUT;
            }
            int status = line.execute(args);
            if (status == 0 && out.checkError()) {
                err.println("The output could not be written in full. Is the disk full, or the pipe closed?");
                return FAILED;
            }
            return status;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** The whole tree, from which the manual page and the shell completion are made. */
    public static CommandLine commandLine() {
        return commandLine(COMMANDS);
    }

    private static CommandLine commandLine(List<Class<?>> commands) {
        CommandLine line = new CommandLine(new Main());
        commands.forEach(line::addSubcommand);
        return line;
    }

    /** Java's own parser would refuse "0,5", and take "5d" for 5. */
    private static Double number(String typed) {
        try {
            return TypedNumber.read(typed, Unit.NONE, "it").value();
        } catch (BadInput e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    private static int refuseArguments(ParameterException mistake, String[] args) {
        CommandLine line = mistake.getCommandLine();
        if (line.getParent() == null && !args[0].startsWith("-")) {
            line.getErr()
                    .println("There is no command " + Spelling.quoted(args[0]) + ". "
                            + Spelling.advice(args[0], line.getSubcommands().keySet())
                                    .strip());
        } else {
            line.getErr().println(mistake.getMessage());
            UnmatchedArgumentException.printSuggestions(mistake, line.getErr());
        }
        line.getErr().println("See: " + line.getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }

    private static int explain(Exception failure, CommandLine line, ParseResult parsed) {
        if (failure instanceof InvalidPathException name) {
            line.getErr()
                    .println(Spelling.quoted(name.getInput())
                            + " cannot be a file's name in this locale. If it has accents, set LC_ALL=C.UTF-8.");
            return BAD_INPUT;
        }
        if (failure instanceof BadInput || failure instanceof NoAnswer) {
            line.getErr().println(failure.getMessage());
            return failure instanceof BadInput ? BAD_INPUT : FAILED;
        }
        line.getErr()
                .println(line.getCommandSpec().qualifiedName() + " failed unexpectedly: " + failure
                        + ". Set DECKHAND_LOG=debug to see where.");
        LoggerFactory.getLogger(Main.class).debug("unexpected failure", failure);
        return FAILED;
    }

    /** A service often has no locale, and Java would then print every accent as a question mark. */
    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
