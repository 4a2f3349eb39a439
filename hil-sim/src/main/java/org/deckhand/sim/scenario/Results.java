package org.deckhand.sim.scenario;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BadInput;

/** The folder that a run's files go to. A failure to write is told in the user's terms. */
public record Results(Path folder) {
    /** Makes the folder now, so that a wrong path is known before a long run and not after it. */
    public static Results in(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
        if (!Files.isWritable(folder)) {
            throw unwritable(folder, new AccessDeniedException(folder.toString()));
        }
        return new Results(folder);
    }

    /**
     * Copies a profile here unless it is built in, and returns the name by which a scenario beside it finds it. The copy is named
     * after its text, so that a folder used again never pairs an old scenario with a new profile.
     */
    public String keep(Profile profile) {
        if (BuiltInProfiles.NAMES.contains(profile.source())) {
            return profile.source();
        }
        String name = "profile-" + HexFormat.of().toHexDigits(profile.text().hashCode()) + ".yaml";
        write(name, profile.text());
        return name;
    }

    public Path write(String name, String text) {
        Path file = folder.resolve(name);
        try {
            return Files.write(file, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    static BadInput unwritable(Path file, IOException e) {
        String why = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        if (e instanceof AccessDeniedException) {
            why = "no permission";
        } else if (e instanceof FileAlreadyExistsException) {
            why = "it is a file, not a folder";
        } else if (e instanceof NoSuchFileException) {
            why = "its folder does not exist";
        }
        return new BadInput(file + ": it cannot be written: " + why + ".", e);
    }
}
