package org.deckhand.sim.safety;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Matches the catalogue's names of faults. A pattern leaves off the device's own name, and {@code *} stands for any text. */
public final class FaultNames {
    /** The emergency key's wire says that it is turned, and it is not. */
    public static final List<String> FALSE_KEY =
            List.of("*emergency.stuck-on", "*emergency.intermittent-on", "*emergency.chatter");

    private FaultNames() {}

    public static boolean match(List<String> patterns, String device, String fault) {
        String any = patterns.stream()
                .map(pattern -> Pattern.quote(pattern).replace("*", "\\E.*\\Q"))
                .collect(Collectors.joining("|"));
        return !patterns.isEmpty() && fault.matches("(" + Pattern.quote(device + ".") + ")?(" + any + ")");
    }
}
