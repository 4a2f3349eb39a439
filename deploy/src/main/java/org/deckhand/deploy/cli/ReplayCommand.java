package org.deckhand.deploy.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.deckhand.controller.journal.replay.Replay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code deckhand replay}. */
@Command(name = "replay", description = "Re-run a journal, and report the first output that differs.")
final class ReplayCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The controller's --data folder. The controller may be running.")
    private Path data;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        boolean same = Replay.check(data, line -> {
            out.println(line);
            out.flush();
        });
        return same ? 0 : 1;
    }
}
