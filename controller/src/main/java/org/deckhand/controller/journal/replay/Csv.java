package org.deckhand.controller.journal.replay;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes rows of RFC 4180 CSV, in which text stays text when a spreadsheet opens it. */
public final class Csv {
    /** Where a cell can begin: also after a semicolon, at which spreadsheets split in much of Europe. */
    private static final Pattern FORMULA =
            Pattern.compile("(^|;)(?=[\\s\\p{Z}\\p{Cf}\"]*+[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20])");

    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
    private static final Pattern PLAIN = Pattern.compile("(\\w[\\w.:-]*)?");

    private final PrintWriter out;

    public Csv(PrintWriter out) {
        this.out = out;
    }

    /** A number is written as one, and null or NaN as an empty cell. */
    public void row(@Nullable Object... cells) {
        StringJoiner line = new StringJoiner(",", "", "\r\n");
        for (Object cell : cells) {
            line.add(cell instanceof Number number ? number(number) : text(Objects.toString(cell, "")));
        }
        out.write(line.toString());
    }

    /** With every digit that tells it from its neighbours, and no exponent. */
    static String number(Number number) {
        if (number instanceof Double real) {
            return Double.isFinite(real)
                    ? BigDecimal.valueOf(real).stripTrailingZeros().toPlainString()
                    : "";
        }
        return number.toString();
    }

    private static String text(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        String harmless = FORMULA.matcher(printable(text)).replaceAll("$1'");
        return '"' + harmless.replace("\"", "\"\"") + '"';
    }

    /** With a space for each character that could break a line or command a terminal. */
    static String printable(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    /** As {@code action=deploy rode_m=30}. */
    static String pairs(Map<String, Object> details) {
        StringJoiner pairs = new StringJoiner(" ");
        details.forEach((name, value) -> pairs.add(name + "=" + (value instanceof Number n ? number(n) : value)));
        return pairs.toString();
    }
}
