package org.deckhand.analysis;

import java.io.File;
import java.util.List;
import java.util.Locale;
import org.deckhand.analysis.linkage.LinkageFile;
import org.deckhand.analysis.sheet.Sheet;
import org.deckhand.controller.config.Document;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;

/**
 * An input and everything worked out from it.
 *
 * @param subject the boat's name, or what else the input is about
 * @param source the input's file name, or its built-in name
 */
public record Study(String subject, String source, String text, List<Sheet> sheets) {
    /** From a built-in profile, a profile's file, or a file of bare linkages. */
    public static Study load(String nameOrFile) {
        File file = new File(nameOrFile);
        if (BuiltInProfiles.NAMES.contains(nameOrFile.toLowerCase(Locale.ROOT)) || !file.exists()) {
            return of(Profile.load(nameOrFile));
        }
        String text = Document.text(file.toPath());
        return LinkageFile.recognises(nameOrFile, text)
                ? new Study("linkages", nameOrFile, text, LinkageFile.sheets(nameOrFile, text))
                : of(Profile.parse(nameOrFile, text));
    }

    private static Study of(Profile profile) {
        return new Study(profile.boat().name(), profile.source(), profile.text(), Analyses.of(profile.boat()));
    }

    public boolean passed() {
        return sheets.stream().allMatch(Sheet::passed);
    }
}
