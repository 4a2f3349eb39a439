package org.deckhand.deploy.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.deploy.commission.Dialogue;
import org.deckhand.deploy.commission.NewBoat;
import org.deckhand.protocol.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code deckhand init}. */
@Command(
        name = "init",
        description = {
            "Make a profile for an ordinary windlass, by answering a few questions.",
            "With a name, print that built-in profile instead, to start your own from."
        })
final class InitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    private @Nullable String name;

    @Option(names = "--out", paramLabel = "FILE", description = "Where the answers go (default boat.yaml).")
    private @Nullable Path out;

    /** The built-in profiles, as picocli wants them. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return BuiltInProfiles.NAMES.iterator();
        }
    }

    @Override
    public Integer call() {
        if (name == null) {
            return interview(out == null ? Path.of("boat.yaml") : out);
        }
        if (out != null) {
            throw new BadInput("--out is for the questions. To keep a built-in profile: deckhand init NAME > FILE");
        }
        spec.commandLine().getOut().print(BuiltInProfiles.text(name.toLowerCase(Locale.ROOT)));
        return 0;
    }

    /** It talks on the error stream, so that the questions are seen even if the output is sent to the profile's file. */
    private int interview(Path file) {
        PrintWriter err = spec.commandLine().getErr();
        try {
            new NewBoat(file, Dialogue.atKeyboard(err)).create();
            return 0;
        } catch (IOException e) {
            err.println(file + " could not be written: " + e.getMessage() + ". Its text is above.");
            return 1;
        }
    }
}
