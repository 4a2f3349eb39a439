package org.deckhand.deploy.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.bench.DefeatedInterlocks;
import picocli.CommandLine.Option;

/** The option that takes interlocks out of a controller on the bench. No command that reaches real pins has it. */
final class DefeatOption {
    @Option(
            names = "--without",
            paramLabel = "CODE",
            description =
                    "Leave out the interlocks with this code, such as locker-open, or a defence such as sleep, to see that their loss is noticed; may be repeated.")
    private List<String> codes = new ArrayList<>();

    /** Finds them in these profiles, and says which they are. */
    Set<String> titles(List<Profile> profiles, PrintWriter print) {
        if (codes.isEmpty()) {
            return Set.of();
        }
        Set<String> titles = DefeatedInterlocks.titles(profiles, codes);
        print.println("Running " + DefeatedInterlocks.caveat(titles) + ".");
        return titles;
    }

    /** As they must be given again to repeat a run. */
    String arguments() {
        return codes.stream().map(code -> " --without " + code).collect(Collectors.joining());
    }
}
