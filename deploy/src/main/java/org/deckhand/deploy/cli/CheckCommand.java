package org.deckhand.deploy.cli;

import org.deckhand.controller.config.Document;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.commission.WiringReport;
import org.deckhand.deploy.station.Credentials;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code deckhand check}. */
@Command(
        name = "check",
        description = {
            "Check a profile, and print its wiring. It touches no pin.",
            "Also: each bus's load, the lines for config.txt, and the protections that go with missing sensors."
        })
@SuppressWarnings("NullAway.Init")
final class CheckCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PROFILE", description = "A profile's file, or a built-in name.")
    private String profileName;

    @Override
    public void run() {
        Profile profile = Credentials.check(Profile.load(profileName), System.getenv());
        WiringReport.of(profile).forEach(spec.commandLine().getOut()::println);
        Document.doubts(profile.source(), profile.text())
                .forEach(spec.commandLine().getErr()::println);
    }
}
