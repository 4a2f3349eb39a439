package org.deckhand.deploy.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.concurrent.Callable;
import org.deckhand.analysis.Study;
import org.deckhand.analysis.print.HtmlReport;
import org.deckhand.analysis.print.JsonReport;
import org.deckhand.analysis.print.TextReport;
import org.deckhand.controller.config.Document;
import org.deckhand.protocol.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code deckhand analyse}. */
@Command(
        name = "analyse",
        aliases = "analyze",
        description = "Work out the design calculations for a profile. Exits 1 if a check fails.")
@SuppressWarnings("NullAway.Init")
public final class AnalyseCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PROFILE", description = "A profile's file, a built-in name, or a file of linkages.")
    private String input;

    @Option(names = "--json", description = "Print one JSON object, keyed by device, instead of tables.")
    private boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write DIR/report.html, with drawings and plots.")
    private @Nullable Path out;

    @Override
    public Integer call() {
        Study study = Study.load(input);
        Document.doubts(study.source(), study.text()).forEach(spec.commandLine().getErr()::println);
        PrintWriter printer = spec.commandLine().getOut();
        printer.print(json ? JsonReport.of(study.sheets()) : TextReport.of(study.sheets()));
        printer.flush();
        if (out != null) {
            spec.commandLine().getErr().println("Wrote " + writeReport(study, out));
        }
        return study.passed() ? 0 : 1;
    }

    private Path writeReport(Study study, Path folder) {
        String[] version = spec.root().version();
        HtmlReport.Basis basis = new HtmlReport.Basis(
                study.subject(),
                Path.of(study.source()).toFile().getName(),
                study.text(),
                version.length > 0 ? version[0] : "deckhand",
                LocalDate.now(ZoneId.systemDefault()));
        Path report = folder.resolve("report.html");
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            return Files.writeString(report, HtmlReport.of(basis, study.sheets()));
        } catch (FileAlreadyExistsException e) {
            throw new BadInput(
                    "Cannot write " + report + ": " + e.getFile() + " is a file, and --out takes a folder.", e);
        } catch (AccessDeniedException e) {
            throw new BadInput("Cannot write " + report + ": permission denied. Choose another --out.", e);
        } catch (IOException e) {
            throw new BadInput("Cannot write the report: " + e.getMessage() + ".", e);
        }
    }
}
