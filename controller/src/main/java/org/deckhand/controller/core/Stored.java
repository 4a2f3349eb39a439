package org.deckhand.controller.core;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the controller remembers through a power cut.
 *
 * @param lost the store could not be read, or may be out of date, so every count is uncertain
 */
public record Stored(Map<String, Memory> devices, boolean lost) {
    /** A first start. */
    public static final Stored NOTHING = new Stored(Map.of(), false);

    public static final Stored LOST = new Stored(Map.of(), true);

    /** One device's stored gauges and latched fault. */
    public record Memory(
            Map<String, Double> values, @Nullable Fault fault) {
        public static final Memory EMPTY = new Memory(Map.of(), null);

        /** No gauge has this name, so the mark lasts until the device has started from it and saved its own doubt. */
        private static final String DOUBTED = "doubted";

        /** The same, but the gear may have moved since, or may be other gear. */
        public Memory doubted() {
            return with(DOUBTED, 1);
        }

        /** 0 if it is not stored. */
        public double value(String key) {
            return values.getOrDefault(key, 0.0);
        }

        public Memory with(String key, double value) {
            Map<String, Double> changed = new TreeMap<>(values);
            changed.put(key, value);
            return new Memory(changed, fault);
        }
    }

    /** A {@link Finding} with its reason as a code. */
    public record Fault(String code, String subject, double seen, double limit) {
        public static Fault of(Finding finding) {
            return new Fault(finding.code(), finding.subject(), finding.seen(), finding.limit());
        }

        /** The finding again, given the device's own reasons. A code that is not known still latches. */
        public Finding among(List<Reason> own) {
            return Stream.concat(own.stream(), Stream.of(CommonReason.values()))
                    .filter(reason -> reason.code().equals(code))
                    .findFirst()
                    .map(reason -> new Finding(reason, subject, seen, limit))
                    .orElseGet(() -> Finding.of(CommonReason.FAULT_UNKNOWN, code));
        }
    }

    /** The same, with counts that cannot be trusted. */
    public Stored doubted() {
        return new Stored(devices, true);
    }

    /** Whether this device must not believe where its memory puts the gear. */
    public boolean doubts(String device) {
        return lost || of(device).value(Memory.DOUBTED) != 0;
    }

    public Memory of(String device) {
        return devices.getOrDefault(device, Memory.EMPTY);
    }
}
