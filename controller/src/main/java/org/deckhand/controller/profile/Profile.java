package org.deckhand.controller.profile;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.deckhand.controller.config.Document;
import org.deckhand.controller.config.Spelling;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.signal.SignalTable;
import org.deckhand.controller.wiring.Wiring;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.DisplayUnits;
import org.deckhand.protocol.TypedNumber;

/**
 * A boat's profile, read and checked.
 *
 * @param source its file's name, or its built-in name
 * @param text the YAML that it was read from, which holds no secret
 * @param unwired what it lacks to be run, where it holds design data alone; otherwise empty
 */
public record Profile(
        String source,
        String text,
        Boat boat,
        Remote remote,
        CommandSettings commands,
        Wiring wiring,
        MqttSettings mqtt,
        GatewaySettings nmea,
        WebSettings web,
        JournalSettings journal,
        List<String> unwired) {

    /** A built-in name, or a file. A file of the same name as a built-in profile needs a path: {@code ./demo}. */
    public static Profile load(String nameOrFile) {
        return load(nameOrFile, Path.of(""));
    }

    /** The same, with a relative file looked for in {@code folder}. */
    public static Profile load(String nameOrFile, Path folder) {
        String builtIn = TypedNumber.narrow(nameOrFile).toLowerCase(Locale.ROOT);
        if (BuiltInProfiles.NAMES.contains(builtIn)) {
            return parse(builtIn, BuiltInProfiles.text(builtIn));
        }
        Path file;
        try {
            file = folder.resolve(nameOrFile);
        } catch (InvalidPathException e) {
            throw new BadInput(Spelling.quoted(nameOrFile) + " cannot be a file's name: " + e.getReason() + ".", e);
        }
        if (Files.notExists(file)) {
            throw new BadInput(file + ": there is no such file, and no built-in profile of that name. "
                    + Spelling.advice(nameOrFile, BuiltInProfiles.NAMES).strip());
        }
        return parse(file.toString(), Document.text(file));
    }

    public static Profile parse(String source, String text) {
        return Document.read(source, text, root -> new ProfileReader(root).read(source, text));
    }

    /** Refuses a profile that holds design data but no wiring. */
    public Profile requireWired() {
        if (!unwired.isEmpty()) {
            throw new BadInput(
                    source + ": " + String.join(", ", unwired) + " must be given before this profile can run. "
                            + "As it is, it serves only for analyse. See \"deckhand init demo\" for an example.");
        }
        return this;
    }

    /** What the boat's people are shown lengths and masses in. */
    public DisplayUnits units() {
        return boat.units();
    }

    public SignalTable signals() {
        return boat.signals();
    }
}
