package org.deckhand.controller.profile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.deckhand.controller.config.Document;
import org.deckhand.controller.config.KeyListener.Use;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.device.ram.RamSpec;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Numbers;

/**
 * Finds every key of a profile by listening to the readers. Each sample is read a second time with its figures a little
 * changed, and a default or a range that changes with them is known to be derived.
 */
final class KeySurvey {
    static final String BOAT = "boat";
    static final String WIRE = "wire";
    static final String CHIP = "chip";
    /** Ends the name of an owner's table of signals. */
    static final String SIGNALS = " signals";

    /** Stands for a range that depends on other keys. */
    static final String VARIES = "see meaning";

    private static final Pattern FIGURE = Pattern.compile("(_[a-z0-9]+: )(\\d+(?:\\.\\d+)?)(?=[,} ]|$)");
    private static final Pattern ZEROS = Pattern.compile("(?<![\\d.])([1-9])(0{6,})\\b");
    private static final Pattern LINE = Pattern.compile("sample:(\\d+):");
    private static final Pattern SHARED = Pattern.compile("(?:devices\\.[^.]+\\.)?(signals|chips)\\.[^.]+(?:\\.(.+))?");
    private static final Pattern OF_A_DEVICE = Pattern.compile("devices\\.([^.]+)\\.(.+)");

    /** By table, and then by key. A device's table is named for its type. */
    final Map<String, Map<String, Key>> tables = new LinkedHashMap<>();

    /** All that was heard of one key. */
    static final class Key {
        final Set<Use> uses = EnumSet.noneOf(Use.class);
        final Set<String> defaults = new LinkedHashSet<>();
        final Set<String> ranges = new LinkedHashSet<>();

        /** A mapping that is always there needs no row: its keys have theirs. */
        boolean needsRow() {
            return !uses.contains(Use.MAPPING)
                    || uses.contains(Use.OPTIONAL)
                    || uses.contains(Use.LIST)
                    || uses.contains(Use.NAMES);
        }

        /** No sample gives it, so nothing is known of its range, or of any keys under it. */
        boolean neverGiven() {
            return uses.equals(EnumSet.of(Use.OPTIONAL));
        }

        String fallback() {
            if (!defaults.isEmpty()) {
                return defaults.size() > 1 ? "derived" : defaults.iterator().next();
            }
            return uses.contains(Use.REQUIRED) && !uses.contains(Use.OPTIONAL) ? "required" : "optional";
        }

        String range() {
            List<String> bounds =
                    ranges.stream().filter(range -> !range.equals("whole")).toList();
            String kind = uses.contains(Use.NUMBER) ? "a number" : uses.contains(Use.TEXT) ? "text" : "";
            String range = bounds.isEmpty() ? kind : bounds.size() == 1 ? bounds.get(0) : VARIES;
            range += ranges.contains("whole") && bounds.size() == 1 ? ", whole" : "";
            if (uses.contains(Use.LIST)) {
                return range.equals(kind) ? "a list" : "a list: " + range;
            }
            return range.isEmpty() ? "a mapping" : range;
        }
    }

    private record Heard(String path, Use use, String detail) {}

    KeySurvey(Collection<String> samples) {
        for (String sample : samples) {
            read(sample);
            readChanged(sample);
        }
    }

    /** A line whose changed figures are refused, as a whole number or a limit would be, is put back. */
    private void readChanged(String sample) {
        List<String> written = sample.lines().toList();
        List<String> changed = written.stream()
                .map(line -> FIGURE.matcher(line)
                        .replaceAll(
                                match -> match.group(1) + Numbers.plain(Double.parseDouble(match.group(2)) * 1.0001)))
                .collect(Collectors.toCollection(ArrayList::new));
        while (true) {
            try {
                read(String.join("\n", changed));
                return;
            } catch (BadInput refusal) {
                Matcher at = LINE.matcher(String.valueOf(refusal.getMessage()));
                int line = at.lookingAt() ? Integer.parseInt(at.group(1)) - 1 : 0;
                while (changed.get(line).equals(written.get(line))) {
                    line = (line + 1) % written.size();
                }
                changed.set(line, written.get(line));
            }
        }
    }

    private void read(String text) {
        List<Heard> heard = new ArrayList<>();
        Profile profile = Document.read(
                "sample",
                text,
                root -> new ProfileReader(root).read("sample", text),
                (path, use, detail) -> heard.add(new Heard(path, use, detail)));
        Map<String, String> types = new HashMap<>();
        SharedControls.SIGNALS.forEach(signal -> signal(BOAT, signal, List.of()));
        for (Boat.Gear gear : profile.boat().gear()) {
            types.put(gear.name().toLowerCase(Locale.ROOT), gear.spec().type());
            List<String> guards = gear.spec() instanceof RamSpec ram
                    ? ram.guards().stream().map(guard -> guard.signal().name()).toList()
                    : List.of();
            gear.spec().signals().forEach(signal -> signal(gear.spec().type(), signal, guards));
        }
        List<String> named = heard.stream()
                .filter(each -> each.use == Use.NAMES)
                .map(Heard::path)
                .filter(path -> !path.matches("devices|(.*\\.)?(signals|chips)"))
                .distinct()
                .toList();
        Set<String> required = new HashSet<>();
        for (Heard each : heard) {
            // A reader that has demanded a key may come back to it with a default, which can never apply.
            if (each.use == Use.REQUIRED) {
                required.add(each.path);
            } else if (each.use == Use.DEFAULT && required.contains(each.path)) {
                continue;
            }
            // The crank's and the rocker's sections have one reader, and so one set of rows.
            String path = each.path.replaceFirst("\\[]$", "").replaceFirst("(crank|rocker)_section\\.", "SECTION.");
            for (String mapping : named) {
                path = path.replaceFirst("^" + Pattern.quote(mapping) + "\\.[^.]+", mapping + ".NAME");
            }
            file(path, each, types);
        }
    }

    private void file(String path, Heard heard, Map<String, String> types) {
        Matcher shared = SHARED.matcher(path);
        Matcher own = OF_A_DEVICE.matcher(path);
        Key key;
        if (shared.matches()) {
            if (shared.group(2) == null) {
                return;
            }
            key = key(shared.group(1).equals("chips") ? CHIP : WIRE, shared.group(2));
        } else if (own.matches()) {
            key = own.group(2).matches("type|signals|chips")
                    ? key(BOAT, "devices.NAME." + own.group(2))
                    : key(types.getOrDefault(own.group(1), ""), own.group(2));
        } else if (path.isEmpty() || path.startsWith("devices.")) {
            return;
        } else {
            key = key(BOAT, path);
        }
        key.uses.add(heard.use);
        if (heard.use == Use.DEFAULT) {
            key.defaults.add(shortened(heard.detail));
        } else if (heard.use == Use.RANGE) {
            key.ranges.add(shortened(heard.detail));
        }
    }

    /** A bearing's sensor and a ram's guard are named by the profile, so each kind has one row. */
    private void signal(String owner, SignalSpec signal, List<String> guards) {
        String name = signal.name();
        if (owner.equals("shaft-line") && name.endsWith("_c")) {
            name = "BEARING_c";
        } else if (guards.contains(name)) {
            name = "GUARD";
        }
        Key key = key(owner + SIGNALS, name);
        key.uses.add(signal.required() ? Use.REQUIRED : Use.OPTIONAL);
        key.uses.add(Use.RANGE);
        key.ranges.add((signal.kind().isDigital() ? "digital " : "analog ")
                + (signal.kind().isInput() ? "in" : "out")
                + (signal.nativeOnly() ? ", `gpio` only" : ""));
    }

    /** Nobody can count the zeros of 1000000000. */
    private static String shortened(String figures) {
        return ZEROS.matcher(figures.replace(".0E", "e"))
                .replaceAll(match -> match.group(1) + "e" + match.group(2).length());
    }

    private Key key(String table, String path) {
        return tables.computeIfAbsent(table, each -> new TreeMap<>()).computeIfAbsent(path, each -> new Key());
    }
}
