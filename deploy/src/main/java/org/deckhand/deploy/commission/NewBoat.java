package org.deckhand.deploy.commission;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Map;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.profile.SafetyGear;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.protocol.BadInput;
import org.deckhand.report.Columns;
import org.deckhand.report.TextWrap;

/** Writes a first profile from an {@link Interview}, and says what to wire and what to do next. It overwrites nothing. */
public final class NewBoat {
    private static final String PASSWORD_FILE = "crew.password";

    /** No two of them can be mistaken for each other on a phone. */
    private static final String PASSWORD_LETTERS = "abcdefghjkmnpqrstuvwxyz23456789";

    private static final int PASSWORD_LENGTH = 12;

    private static final Map<String, String> WIRES = Map.of(
            "gypsy", "the counter's sensor at the gypsy, through an optocoupler",
            "sense_up", "an optocoupler across the contactor's up coil",
            "sense_down", "an optocoupler across the contactor's down coil",
            "up", "a relay whose contact lies beside the boat's up switch",
            "down", "a relay whose contact lies beside the boat's down switch",
            "heartbeat", "the watchdog relay, in the feed of those relays' contacts",
            "estop",
                    "one normally closed contact of the button, isolated; put its other in the feed of those relays' contacts",
            "horn", "a relay or a transistor for the buzzer");

    private final Path file;
    private final Dialogue dialogue;

    public NewBoat(Path file, Dialogue dialogue) {
        this.file = file;
        this.dialogue = dialogue;
    }

    /** @throws IOException if the profile cannot be written. Its text has then been shown, so that no answer is lost */
    public void create() throws IOException {
        requireFree();
        String text = new Interview(dialogue).profile(PASSWORD_FILE);
        try {
            if (text.contains(PASSWORD_FILE)) {
                makePassword();
            }
            Files.writeString(file, text, StandardOpenOption.CREATE, StandardOpenOption.SYNC);
        } catch (IOException e) {
            dialogue.say("\n" + text);
            throw e;
        }
        dialogue.say("\nWritten: " + file);
        Profile profile = Profile.load(file.toAbsolutePath().toString());
        sayWires(profile);
        sayNext(profile);
    }

    /** An empty file is free: the shell leaves one for "init > boat.yaml". */
    private void requireFree() throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file) && (!Files.isRegularFile(file) || Files.size(file) > 0)) {
            throw new BadInput(file + " is there already, and is left as it is. Name another file with --out.");
        }
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new BadInput(folder + " is no folder that you may write to. Name another file with --out.");
        }
    }

    private void makePassword() throws IOException {
        Path secret = file.resolveSibling(PASSWORD_FILE);
        if (Files.exists(secret)) {
            dialogue.say("\nThe page's password is the one in " + secret + ".");
            return;
        }
        StringBuilder password = new StringBuilder();
        new SecureRandom()
                .ints(PASSWORD_LENGTH, 0, PASSWORD_LETTERS.length())
                .forEach(at -> password.append(PASSWORD_LETTERS.charAt(at)));
        Files.createFile(secret, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        Files.writeString(secret, password + "\n");
        dialogue.say("\nThe page's password is " + password + ". It is kept in " + secret + ".");
    }

    private void sayWires(Profile profile) {
        dialogue.say("\nWire these, with the windlass's breaker open. No wire from the boat may go straight to a pin.");
        Columns table = new Columns("signal", "wire", "terminal", "to");
        for (Signal signal : profile.signals().all()) {
            Wire wire = profile.wiring().of(signal);
            table.add(signal.name(), wire.place(), wire.marking(), WIRES.getOrDefault(signal.name(), ""));
        }
        table.lines().forEach(line -> dialogue.say("  " + line));
        Boat.Gear windlass = profile.boat().gear().get(0);
        for (SafetyGear gear : SafetyGear.values()) {
            if (gear.lackedBy(windlass, profile.signals())) {
                dialogue.say(TextWrap.wrapped("Without " + gear.word() + ": ", gear.lost() + ".")
                        .stripTrailing());
            }
        }
        if (profile.nmea().gateway().isEmpty()) {
            dialogue.say("Without a gateway there is no depth and no position, and so no scope and no anchor watch.");
        }
    }

    private void sayNext(Profile profile) {
        String named = forShell(file);
        dialogue.say("\nThen:");
        Columns steps = new Columns("1. Try it on a simulated boat", "deckhand demo --profile " + named);
        steps.add("2. See what was derived, and the lines for config.txt", "deckhand check " + named);
        steps.add(
                "3. On the Pi, put it in place",
                "sudo install -m 640 -g deckhand -T " + named + " /etc/deckhand/boat.yaml");
        String password = "";
        if (profile.web().passwordFile().isPresent()) {
            password = " --password-file /etc/deckhand/" + PASSWORD_FILE;
            steps.add(
                    "",
                    "sudo install -m 640 -g deckhand " + forShell(file.resolveSibling(PASSWORD_FILE))
                            + " /etc/deckhand/");
        }
        steps.add("4. Start it", "sudo systemctl start deckhand");
        steps.add("5. Work each switch, and see its line change", "sudo deckhand io" + password);
        steps.add(
                "6. Let out a measured length, and type it",
                "sudo deckhand calibrate /etc/deckhand/boat.yaml" + password);
        steps.lines().forEach(line -> dialogue.say("  " + line));
    }

    private static String forShell(Path path) {
        String text = path.toString();
        return text.matches("[\\w./][\\w./-]*")
                ? text
                : "'" + path.toAbsolutePath().toString().replace("'", "'\\''") + "'";
    }
}
