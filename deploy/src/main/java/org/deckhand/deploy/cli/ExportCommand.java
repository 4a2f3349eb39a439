package org.deckhand.deploy.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.deckhand.controller.journal.replay.Export;
import org.deckhand.protocol.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code deckhand export}. */
@Command(
        name = "export",
        description = "Write a journal as CSV to standard output: every event into and out of the core.")
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The controller's --data folder. The controller may be running.")
    private Path data;

    @Option(names = "--events", description = "Write the log book instead: state changes, faults and warnings.")
    private boolean events;

    @Option(names = "--stored", description = "Write the stored state instead: counts, run hours and latched faults.")
    private boolean stored;

    @Override
    public Integer call() {
        if (events && stored) {
            throw new BadInput("--events and --stored are different tables. Ask for one at a time.");
        }
        Export export = new Export(data);
        PrintWriter out = spec.commandLine().getOut();
        int damaged = 0;
        if (events) {
            export.events(out);
        } else if (stored) {
            export.stored(out);
        } else {
            damaged = export.records(out);
        }
        PrintWriter err = spec.commandLine().getErr();
        if (out.checkError()) {
            err.println("The export is incomplete: its output was closed, or its disk is full.");
            return 1;
        }
        if (damaged > 0) {
            err.println("The journal is damaged in " + damaged
                    + " of its pieces or runs. See the rows of kind \"damaged\".");
            return 1;
        }
        return 0;
    }
}
