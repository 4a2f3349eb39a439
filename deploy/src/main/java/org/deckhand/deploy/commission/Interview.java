package org.deckhand.deploy.commission;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.deckhand.controller.profile.SafetyGear;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.DisplayUnits;
import org.deckhand.protocol.Endpoint;
import org.deckhand.protocol.Numbers;
import org.deckhand.protocol.TypedNumber;
import org.deckhand.protocol.Unit;
import org.deckhand.protocol.UnitFamily;

/** Asks the owner of an ordinary windlass for what a label or a tape can tell, and makes a profile of the answers. */
final class Interview {
    /** Gypsies for 6 to 12 mm chain move from 250 to 400 mm in a turn, and {@code calibrate} mends what is left. */
    private static final double USUAL_PULSE_M = 0.3;

    private final Dialogue dialogue;
    private final List<String> boat = new ArrayList<>();
    private final List<String> boatSignals = new ArrayList<>();
    private final List<String> gear = new ArrayList<>();
    private final List<String> gearSignals = new ArrayList<>();
    private DisplayUnits units = DisplayUnits.METRES;

    Interview(Dialogue dialogue) {
        this.dialogue = dialogue;
    }

    /** The profile's text. It names {@code passwordFile} if its page is to be used from a phone. */
    String profile(String passwordFile) {
        dialogue.say("This makes a profile for an ordinary windlass. For other gear, see: deckhand init --help");
        dialogue.say("A figure may be typed with any unit, such as 60 m, 200 ft, 5/16 in or 35 lb.");
        boat.add("boat: \""
                + dialogue.answer("The boat's name (Enter for my-boat):", Interview::name)
                        .orElse("my-boat") + "\"");
        if (dialogue.agrees("Do you measure in feet and pounds?")) {
            units = DisplayUnits.FEET;
            boat.add("units: feet");
        }
        boat.add(commented("remote: control", "\"monitor\" lets the page and MQTT only stop and silence"));
        askTackle();
        askWindlass();
        askNetworks(passwordFile);
        requireAnswers();
        List<String> lines = new ArrayList<>(
                List.of(
                        "# A Deckhand profile. After a change, \"deckhand check FILE\" shows its wiring and what is derived from it."));
        lines.addAll(boat);
        lines.addAll(block("signals:", boatSignals));
        gear.addAll(
                block(commented("signals:", "BCM pin numbers; \"active\" is the level that means true"), gearSignals));
        lines.addAll(block("devices:", block("anchor:", gear)));
        return String.join("\n", lines) + "\n";
    }

    private void askTackle() {
        gear.add("type: windlass");
        Optional<String> rope =
                optional("Rope that is spliced to the chain", "none", new Figure("length_m", units.length(), 10, 1000));
        if (rope.isPresent()) {
            gear.add("rope: {" + rope.get() + ", "
                    + needed("The rope's diameter", new Figure("size_mm", Unit.MILLIMETRE, 6, 40)) + "}");
        }
        String length =
                needed("The chain's length", new Figure("length_m", units.length(), rope.isPresent() ? 2 : 10, 1000));
        String size = needed(
                "The chain's size, which is its wire's thickness", new Figure("size_mm", Unit.MILLIMETRE, 4, 25));
        Figure pulse = new Figure("pulse_m", units.smallLength(), 0.05, 1);
        Optional<String> given = optional("Chain that one turn of the gypsy moves", "a guess", pulse);
        gear.add(commented(
                "chain: {" + length + ", " + size + ", "
                        + given.orElse(pulse.entry(new TypedNumber(USUAL_PULSE_M, Unit.METRE))) + "}",
                "\"deckhand calibrate\" measures the pulse"));
        gear.add("anchor: {" + needed("The anchor's weight", new Figure("mass_kg", units.mass(), 2, 1000)) + ", "
                + needed(
                        "The bow roller's height above the water", new Figure("roller_height_m", units.length(), 0, 20))
                + "}");
    }

    private void askWindlass() {
        gear.add("windlass: {" + needed("The motor's voltage, from its label", new Figure("rated_v", Unit.VOLT, 6, 100))
                + ", " + needed("The motor's power, from its label", new Figure("rated_w", Unit.WATT, 100, 20_000))
                + "}");
        boolean paysOut = !dialogue.agrees("Does it only haul, so that you let go on the clutch?");
        gearSignals.add("gypsy: {gpio: 16, active: low}");
        gearSignals.add("sense_up: {gpio: 23, active: low}");
        if (paysOut) {
            gearSignals.add("sense_down: {gpio: 24, active: low}");
        }
        if (!dialogue.agrees("Shall Deckhand work the windlass too? If not, it only counts and watches.")) {
            return;
        }
        gearSignals.add("up: {gpio: 17}");
        if (paysOut) {
            gearSignals.add("down: {gpio: 27}");
        }
        List<String> without = new ArrayList<>();
        if (dialogue.agrees("Will you fit a watchdog relay, which takes the power away if the Pi hangs?")) {
            gearSignals.add("heartbeat: {gpio: 25}");
        } else {
            without.add(SafetyGear.WATCHDOG.word());
        }
        if (dialogue.agrees("Will you fit an emergency stop button?")) {
            boatSignals.add("estop: {gpio: 26}");
        } else {
            without.add(SafetyGear.ESTOP.word());
        }
        if (!without.isEmpty()) {
            boat.add("without: " + without);
        }
    }

    private void askNetworks(String passwordFile) {
        if (dialogue.agrees("Will you fit a buzzer, for the anchor alarm?")) {
            boatSignals.add("horn: {gpio: 22}");
        }
        dialogue.answer(
                        "The NMEA gateway that gives depth and position, as HOST:PORT (Enter for none):",
                        Endpoint::parse)
                .ifPresent(gateway -> boat.add("nmea: {gateway: \"" + gateway + "\"}"));
        if (dialogue.agrees("Will you open its page from a phone on the boat's network?")) {
            boat.add("web: {listen: 0.0.0.0, password_file: " + passwordFile + "}");
        }
    }

    /**
     * A key of the profile, and its range in the key's own unit.
     *
     * @param assumed the unit of an answer that is typed without one
     */
    private record Figure(String key, Unit assumed, double least, double most) {
        String read(String typed) {
            TypedNumber number = TypedNumber.read(typed, assumed, "That");
            Unit unit = UnitFamily.ofKey(key);
            if (number.in(unit) < least || number.in(unit) > most) {
                throw new BadInput("That is " + number + ". It must be " + number.range(least, most, unit) + "."
                        + TypedNumber.separatorAdvice(typed));
            }
            return entry(number);
        }

        /** In the owner's own unit, so that the figure can be recognised. */
        String entry(TypedNumber number) {
            return UnitFamily.keyIn(number.unit(), key) + ": " + Numbers.plain(number.value());
        }
    }

    private Optional<String> optional(String what, String otherwise, Figure figure) {
        return dialogue.answer(what + " (" + figure.assumed.symbol() + "; Enter for " + otherwise + "):", figure::read);
    }

    private String needed(String what, Figure figure) {
        while (true) {
            Optional<String> entry = dialogue.answer(what + " (" + figure.assumed.symbol() + "):", figure::read);
            if (entry.isPresent()) {
                return entry.get();
            }
            requireAnswers();
            dialogue.say("  This one is needed. A fair estimate will do.");
        }
    }

    private void requireAnswers() {
        if (dialogue.ended()) {
            throw new BadInput(
                    "The answers ended before the questions did, so nothing was written. To start from a built-in"
                            + " profile instead, give its name: deckhand init windlass");
        }
    }

    /** A name goes into topics, so "Sea Breeze II" becomes sea-breeze-ii. */
    private static String name(String typed) {
        String name = typed.toLowerCase(Locale.ROOT)
                .replaceAll("['’]", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        if (!name.matches("[\\p{L}\\p{N}].{0,63}")) {
            throw new BadInput("A name begins with a letter or a digit, and has at most 64.");
        }
        return name;
    }

    private static String commented(String line, String comment) {
        return line + "    # " + comment;
    }

    /** Nothing, if it would be empty. */
    private static List<String> block(String head, List<String> lines) {
        return lines.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(head), lines.stream().map(line -> "  " + line))
                        .toList();
    }
}
