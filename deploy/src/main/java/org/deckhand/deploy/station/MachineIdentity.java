package org.deckhand.deploy.station;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/** Tells this controller from any other, even one with a copy of its profile, and stays the same through restarts. */
final class MachineIdentity {
    /** A Pi's own serial number comes first, because a copied memory card carries the other two with it. */
    private static final List<String> SOURCES =
            List.of("sys/firmware/devicetree/base/serial-number", "etc/machine-id", "etc/hostname");

    private MachineIdentity() {}

    /**
     * @param root of the file system
     * @param data the data folder, which no two controllers on one machine can share
     */
    static int of(Path root, Path data) {
        String identity = machine(root) + "\n" + data.toAbsolutePath().normalize();
        // A digest, so that serial numbers which are alike still differ in the few bits that a bus has room for.
        return UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)).hashCode();
    }

    private static String machine(Path root) {
        return SOURCES.stream()
                .map(source -> read(root.resolve(source)))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static String read(Path file) {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1).trim();
        } catch (IOException absent) {
            return "";
        }
    }
}
