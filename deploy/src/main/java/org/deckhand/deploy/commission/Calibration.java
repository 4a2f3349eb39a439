package org.deckhand.deploy.commission;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deckhand.controller.config.Spelling;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.deploy.remote.ControllerClient;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.DisplayUnits;
import org.deckhand.protocol.Unit;
import org.deckhand.protocol.UnitFamily;
import org.jspecify.annotations.Nullable;

/** Leads an installer through a profile's scales. It only reads from the controller, and moves nothing. */
public final class Calibration {
    private final Profile profile;
    private final ControllerClient controller;
    private final Dialogue dialogue;
    private final @Nullable ProfileFile file;
    private boolean written;

    public Calibration(Profile profile, ControllerClient controller, Dialogue dialogue) {
        this.profile = profile;
        this.controller = controller;
        this.dialogue = dialogue;
        file = BuiltInProfiles.NAMES.contains(profile.source()) ? null : new ProfileFile(Path.of(profile.source()));
    }

    /**
     * Says whether everything that was measured could be used.
     *
     * @param names devices or signals, or none for all
     */
    public boolean run(List<String> names) throws InterruptedException {
        List<CalibratedValue> settings = Selection.of(
                CalibratedValue.allOf(profile), setting -> setting.signal().key(), names, "gypsy or analog input");
        requireSameWiring(settings);
        dialogue.say(
                settings.isEmpty()
                        ? "This profile has nothing to calibrate."
                        : "This moves nothing: work the gear yourself, from its switches or the dashboard.");
        boolean allUsed = true;
        for (CalibratedValue setting : settings) {
            dialogue.say("");
            try {
                Optional<CalibratedValue> found = profile.wiring().of(setting.signal()) instanceof Wire.AnalogIn in
                        ? new ScaleCalibration(setting, in, controller, dialogue).run()
                        : new PulseCalibration(setting, profile, controller, dialogue).run();
                if (found.isPresent()) {
                    offer(setting, found.get());
                }
            } catch (Unusable e) {
                dialogue.say("  Not changed: " + e.getMessage());
                allUsed = false;
            }
        }
        if (written) {
            dialogue.say("");
            dialogue.say("Restart the controller to use the new values.");
        }
        return allUsed;
    }

    private void requireSameWiring(List<CalibratedValue> settings) {
        String boat = controller.boat().path("name").asText();
        if (!boat.equals(profile.boat().name())) {
            throw new BadInput("The controller runs the boat " + Spelling.quoted(boat) + ", and " + profile.source()
                    + " is of " + Spelling.quoted(profile.boat().name())
                    + ". Give the profile that it runs, or another --url.");
        }
        Map<String, String> places = new HashMap<>();
        controller
                .signals()
                .forEach(signal ->
                        places.put(SignalWatch.key(signal), signal.path("wire").asText()));
        for (CalibratedValue setting : settings) {
            String place = profile.wiring().of(setting.signal()).place();
            if (!place.equals(places.get(setting.signal().key()))) {
                throw new BadInput("The controller has no " + setting.signal().key() + " on " + place
                        + ". Restart it with " + profile.source() + " first.");
            }
        }
    }

    private void offer(CalibratedValue old, CalibratedValue found) throws Unusable {
        Unit shown = found.unit() == Unit.METRE && profile.units() == DisplayUnits.FEET ? Unit.INCH : found.unit();
        dialogue.say("  " + UnitFamily.keyIn(shown, String.join(".", found.path())) + ": " + found.text(shown)
                + "   (was " + old.text(shown) + ")");
        if (file == null) {
            dialogue.say(
                    "  A built-in profile cannot be changed. \"deckhand init " + profile.source() + "\" prints it.");
        } else if (dialogue.agrees("Write it to " + profile.source() + "?")) {
            dialogue.say("  Written. The old profile is kept as " + file.write(found) + ".");
            written = true;
        }
    }
}
