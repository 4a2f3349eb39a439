package org.deckhand.deploy.commission;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.OptionalDouble;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.deploy.remote.ControllerClient;
import org.deckhand.deploy.remote.StatusText;
import org.deckhand.protocol.Numbers;

/** Finds the chain that passes in one pulse of the gypsy, from a measured length between two marks. */
final class PulseCalibration {
    /** With this many, a tape that is out by a link costs under 1 %. */
    private static final int LEAST_PULSES = 20;

    /** Until the magnet has passed, the rode is the motor's estimate alone. */
    private static final int CLEAR_PULSES = 2;

    /** Further out than this factor, the controller would have taken real pulses for bounce, or missed them. */
    private static final double CREDIBLE = 1.5;

    private final CalibratedValue setting;
    private final String device;
    private final ControllerClient controller;
    private final Dialogue dialogue;

    PulseCalibration(CalibratedValue setting, ControllerClient controller, Dialogue dialogue) {
        this.setting = setting;
        this.controller = controller;
        this.dialogue = dialogue;
        device = setting.signal().owner();
    }

    /** Empty if it is passed over. */
    Optional<CalibratedValue> run() throws Unusable {
        double pulseM = runningPulseM();
        dialogue.say(setting.signal().key() + ": the controller counts " + Numbers.plain(pulseM)
                + " m of chain for a pulse");
        dialogue.say("  Pay out until " + (int) Math.ceil(CLEAR_PULSES * pulseM)
                + " m or more is out. Stop, and mark the chain at a fixed point on deck.");
        OptionalDouble first = pulsesAtMark("first", pulseM, false);
        if (first.isEmpty()) {
            return Optional.empty();
        }
        dialogue.say("  Pay out " + (int) Math.ceil(CREDIBLE * LEAST_PULSES * pulseM)
                + " m or more; the longer the better. Stop, and mark it at the same point.");
        OptionalDouble second = pulsesAtMark("second", pulseM, true);
        if (second.isEmpty()) {
            return Optional.empty();
        }
        double pulses = Math.abs(second.getAsDouble() - first.getAsDouble());
        dialogue.say("  The gypsy gave " + Numbers.fixed(pulses, 1) + " pulses.");
        if (pulses < LEAST_PULSES) {
            throw new Unusable("that is too few: it takes " + LEAST_PULSES
                    + ". Run more chain, and watch the gypsy with \"deckhand io\".");
        }
        while (true) {
            OptionalDouble measuredM = dialogue.number("Metres of chain between the marks (Enter to skip):");
            if (measuredM.isEmpty()) {
                return Optional.empty();
            }
            double foundM = measuredM.getAsDouble() / pulses;
            if (foundM < CREDIBLE * pulseM && foundM > pulseM / CREDIBLE) {
                return Optional.of(setting.with(4, foundM));
            }
            dialogue.say(
                    "  Not taken: that makes " + Numbers.fixed(foundM, 3)
                            + " m a pulse. Is it in metres? If so the count was too far out to trust: put that in pulse_m, restart, and calibrate again.");
        }
    }

    /** The controller's own, which the file may have left behind. */
    private double runningPulseM() throws Unusable {
        for (JsonNode each : controller.boat().path("devices")) {
            if (each.path("name").asText().equals(device)
                    && each.at("/drawing/pulse_m").isNumber()) {
                return each.at("/drawing/pulse_m").asDouble();
            }
        }
        throw new Unusable("the controller does not say what it counts for a pulse.");
    }

    /** @param counting pulses that were lost now would spoil the result */
    private OptionalDouble pulsesAtMark(String which, double pulseM, boolean counting) throws Unusable {
        while (dialogue.agrees("Is the " + which + " mark made?")) {
            JsonNode now = controller.device(device);
            JsonNode telemetry = now.path("telemetry");
            double pulses = telemetry.path(WindlassSpec.RODE_M).asDouble() / pulseM;
            boolean faulted = now.path("fault").isObject();
            if (faulted || telemetry.path("rode_uncertain").asBoolean()) {
                String trouble = faulted
                        ? "It has the fault " + StatusText.finding(now.path("fault"))
                        : "The count is uncertain. Send set-rode with any likely length.";
                if (counting) {
                    throw new Unusable("pulses may have been lost, so begin again. " + trouble);
                }
                dialogue.say("  " + trouble);
            } else if (now.path("busy").asBoolean()
                    || telemetry.path("up").asBoolean()
                    || telemetry.path("down").asBoolean()) {
                dialogue.say("  The windlass is still at work. Let it stop first.");
            } else if (pulses < CLEAR_PULSES) {
                dialogue.say("  The anchor is too near home to count from. Pay out more first.");
            } else {
                return OptionalDouble.of(pulses);
            }
        }
        return OptionalDouble.empty();
    }
}
