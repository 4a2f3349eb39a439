package org.deckhand.controller.core;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deckhand.protocol.DisplayUnits;
import org.deckhand.protocol.Unit;
import org.deckhand.protocol.UnitFamily;

/**
 * Fills in a finding's template. Templates are written in metric units, and the symbol after a placeholder says what its
 * number is, so that it can be shown in feet. A bare limit that ends a bracket is in the unit of what was seen, as in
 * "{seen} m deep (least {limit})". Any other bare number, such as a scope, has no unit.
 */
final class FindingText {
    private static final Pattern PLACEHOLDER =
            Pattern.compile("\\{(subject|seen|limit)(?::(\\d))?}(?: ([\\p{L}/·²³%°]+))?");
    /** A key that the reader is told to give. One that is followed by its value must keep its unit. */
    private static final Pattern KEY = Pattern.compile("\\b[a-z_]+_m\\b(?![=: ]+[{\\d])");

    private FindingText() {}

    static String of(Finding finding, DisplayUnits units) {
        String template = KEY.matcher(units.reword(finding.reason().template()))
                .replaceAll(key -> UnitFamily.ofKey(key.group()) == Unit.METRE ? units.key(key.group()) : key.group());
        Unit seenUnit = PLACEHOLDER
                .matcher(template)
                .results()
                .filter(match -> match.group(1).equals("seen") && match.group(3) != null)
                .map(match -> DisplayUnits.metricUnit(match.group(3)))
                .findFirst()
                .orElse(Unit.NONE);
        return PLACEHOLDER.matcher(template).replaceAll(match -> {
            String word = match.group(3);
            if (match.group(1).equals("subject")) {
                return Matcher.quoteReplacement(finding.subject() + (word == null ? "" : " " + word));
            }
            double value = match.group(1).equals("seen") ? finding.seen() : finding.limit();
            Unit bare = template.startsWith(")", match.end()) ? seenUnit : Unit.NONE;
            Unit unit = word == null ? bare : DisplayUnits.metricUnit(word);
            String figure = units.figure(value, unit, match.group(2) == null ? 1 : Integer.parseInt(match.group(2)));
            return word == null
                    ? figure
                    : figure + " "
                            + (unit == Unit.NONE ? word : units.shownAs(unit).symbol());
        });
    }
}
