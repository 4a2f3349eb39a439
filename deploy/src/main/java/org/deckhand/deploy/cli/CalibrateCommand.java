package org.deckhand.deploy.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.commission.Calibration;
import org.deckhand.deploy.commission.Dialogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code deckhand calibrate}. */
@Command(
        name = "calibrate",
        description = {
            "Find the chain in one pulse of the gypsy, and the analog scales, step by step.",
            "It reads a running controller, moves nothing, and asks before it changes the profile."
        })
@SuppressWarnings("NullAway.Init")
final class CalibrateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ControllerOptions controller;

    @Parameters(index = "0", paramLabel = "PROFILE", description = "The profile that the controller runs.")
    private String profileName;

    @Parameters(
            index = "1..*",
            paramLabel = "NAME",
            description = "Only these devices or signals, as in anchor, gypsy or anchor.arm_deg.")
    private List<String> names = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException {
        Profile profile = Profile.load(profileName).requireWired();
        Dialogue dialogue = Dialogue.atKeyboard(spec.commandLine().getOut());
        return new Calibration(profile, controller.client(), dialogue).run(names) ? 0 : 1;
    }
}
