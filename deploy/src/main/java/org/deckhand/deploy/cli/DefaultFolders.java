package org.deckhand.deploy.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where {@code run} keeps its journal without {@code --data}: a folder for each boat's name. A bench run has folders of its
 * own, so that it cannot overwrite the real rode count.
 */
record DefaultFolders(Path home, boolean bench) {
    private static final String BENCH = ".plant";

    Path of(String boat) {
        return root().resolve(boat + (bench ? BENCH : ""));
    }

    /** The folders that the same gear may have had under another boat's name, or before {@code --data} was given. */
    List<Path> besides(Path data) {
        return Stream.ofNullable(root().toFile().listFiles())
                .flatMap(Stream::of)
                .filter(folder -> folder.getName().endsWith(BENCH) == bench)
                .map(File::toPath)
                .filter(folder -> !isSame(folder, data))
                .toList();
    }

    private static boolean isSame(Path folder, Path data) {
        try {
            return Files.isSameFile(folder, data);
        } catch (IOException notMadeYet) {
            return false;
        }
    }

    private Path root() {
        return home.resolve(".local/state/deckhand");
    }
}
