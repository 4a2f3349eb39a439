package org.deckhand.deploy.commission;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.remote.ControllerClient;
import org.deckhand.deploy.remote.StatusText;
import org.deckhand.protocol.DisplayUnits;
import org.deckhand.protocol.Numbers;

/** Finds the chain that passes in one pulse of the gypsy, from a measured length. */
final class PulseCalibration {
    /** With this many, a tape that is out by a link costs under 1 %. */
    private static final int LEAST_PULSES = 20;

    /** Until the magnet has passed, the rode is the motor's estimate alone. */
    private static final int CLEAR_PULSES = 2;

    /** Further out than this factor, the controller would have taken real pulses for bounce, or missed them. */
    private static final double CREDIBLE = 1.5;

    /** An ordinary windlass stands a pulse that is twice or half the profile's. Feet that are typed for metres are still caught. */
    private static final double CREDIBLE_WHEN_GUESSED = 2.2;

    private static final String STILL_AT_WORK = "The windlass is still at work. Let it stop first.";

    private final CalibratedValue setting;
    private final WindlassSpec spec;
    private final DisplayUnits units;
    private final String device;
    private final ControllerClient controller;
    private final Dialogue dialogue;

    PulseCalibration(CalibratedValue setting, Profile profile, ControllerClient controller, Dialogue dialogue) {
        this.setting = setting;
        this.controller = controller;
        this.dialogue = dialogue;
        device = setting.signal().owner();
        spec = (WindlassSpec) profile.boat().find(device).orElseThrow().spec();
        units = profile.units();
    }

    /** Empty if it is passed over. */
    Optional<CalibratedValue> run() throws Unusable {
        double pulseM = runningPulseM();
        dialogue.say(setting.signal().key() + ": the controller counts " + units.showSmall(pulseM)
                + " of chain for a pulse");
        return spec.type().equals(WindlassSpec.ORDINARY) ? fromHere(pulseM) : betweenMarks(pulseM);
    }

    /** From wherever the chain is now, which is most simply home. */
    private Optional<CalibratedValue> fromHere(double pulseM) throws Unusable {
        JsonNode before = controller.device(device);
        Optional<String> trouble = trouble(before);
        if (trouble.isPresent() || moving(before)) {
            throw new Unusable("it cannot count from here. " + trouble.orElse(STILL_AT_WORK));
        }
        double spliceM = spec.tackle().rope().spliceM();
        // A short chain must do, since rope passes at another rate.
        double leastPulses = Math.min(LEAST_PULSES, spliceM / pulseM / 2);
        dialogue.say("  Let out a length that you can measure, by the chain's marks or with a tape: "
                + atLeast(Math.min(CREDIBLE * LEAST_PULSES * pulseM, 0.75 * spliceM))
                + (Double.isFinite(spliceM) ? ", and no rope." : "; the longer the better."));
        while (true) {
            OptionalDouble measuredM = length("How much have you let out");
            if (measuredM.isEmpty()) {
                return Optional.empty();
            }
            JsonNode now = countedSince();
            double pulses = (rodeM(now) - rodeM(before)) / pulseM;
            if (moving(now)) {
                dialogue.say("  " + STILL_AT_WORK);
            } else if (rodeM(now) > spliceM) {
                dialogue.say("  By the count, rope is out. Haul in until only chain is.");
            } else if (pulses < leastPulses) {
                dialogue.say("  The gypsy has given " + Numbers.fixed(pulses, 1) + " pulses, and it takes "
                        + (int) Math.ceil(leastPulses) + ". Let out more, and type the whole length.");
            } else if (credible(measuredM.getAsDouble() / pulses, pulseM, CREDIBLE_WHEN_GUESSED)) {
                return Optional.of(setting.with(4, measuredM.getAsDouble() / pulses));
            }
        }
    }

    /** A bow roller's count begins only as its anchor leaves the arm, so home is no mark to measure from. */
    private Optional<CalibratedValue> betweenMarks(double pulseM) throws Unusable {
        dialogue.say("  Pay out until " + atLeast(CLEAR_PULSES * pulseM)
                + " is out. Stop, and mark the chain at a fixed point on deck.");
        OptionalDouble first = pulsesAtMark("first", pulseM, false);
        if (first.isEmpty()) {
            return Optional.empty();
        }
        dialogue.say("  Pay out " + atLeast(CREDIBLE * LEAST_PULSES * pulseM)
                + "; the longer the better. Stop, and mark it at the same point.");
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
            OptionalDouble measuredM = length("How much chain lies between the marks");
            if (measuredM.isEmpty()) {
                return Optional.empty();
            }
            if (credible(measuredM.getAsDouble() / pulses, pulseM, CREDIBLE)) {
                return Optional.of(setting.with(4, measuredM.getAsDouble() / pulses));
            }
        }
    }

    private String atLeast(double metres) {
        return (int) Math.ceil(units.length().fromSi(metres)) + " "
                + units.length().symbol() + " or more";
    }

    /** In metres. */
    private OptionalDouble length(String question) {
        return dialogue
                .number(question + ", in " + units.length().symbol() + " (Enter to skip)?", units.length())
                .stream()
                .map(units.length()::toSi)
                .findFirst();
    }

    private boolean credible(double foundM, double pulseM, double factor) {
        if (foundM < factor * pulseM && foundM > pulseM / factor) {
            return true;
        }
        dialogue.say(
                "  Not taken: that makes " + units.showSmall(foundM) + " a pulse. Is it in "
                        + units.name().toLowerCase(Locale.ROOT)
                        + "? If so the count was too far out to trust: put that pulse in the profile, restart, and calibrate again.");
        return false;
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
            JsonNode now = counting ? countedSince() : controller.device(device);
            Optional<String> trouble = trouble(now);
            if (trouble.isPresent() || moving(now)) {
                dialogue.say("  " + trouble.orElse(STILL_AT_WORK));
            } else if (rodeM(now) / pulseM < CLEAR_PULSES) {
                dialogue.say("  The anchor is too near home to count from. Pay out more first.");
            } else {
                return OptionalDouble.of(rodeM(now) / pulseM);
            }
        }
        return OptionalDouble.empty();
    }

    /** The device at the end of a measurement, which is refused if any pulse may have been lost. */
    private JsonNode countedSince() throws Unusable {
        JsonNode now = controller.device(device);
        Optional<String> trouble = trouble(now);
        if (trouble.isPresent()) {
            throw new Unusable("pulses may have been lost, so begin again. " + trouble.get());
        }
        return now;
    }

    private static Optional<String> trouble(JsonNode now) {
        if (now.path("fault").isObject()) {
            return Optional.of("It has the fault " + StatusText.finding(now.path("fault")));
        }
        return now.at("/telemetry/rode_uncertain").asBoolean()
                ? Optional.of("The count is uncertain. Send set-rode with any likely length.")
                : Optional.empty();
    }

    private static boolean moving(JsonNode now) {
        return now.path("busy").asBoolean()
                || Stream.of("up", "down", "sense_up", "sense_down")
                        .anyMatch(key -> now.path("telemetry").path(key).asBoolean());
    }

    private static double rodeM(JsonNode now) {
        return now.path("telemetry").path(WindlassSpec.RODE_M).asDouble();
    }
}
