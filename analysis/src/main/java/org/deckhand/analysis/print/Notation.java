package org.deckhand.analysis.print;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.deckhand.protocol.Unit;

/** How numbers that stand together are written for people: in one unit, with the same decimals. */
record Notation(Unit unit, boolean kilo, int decimals) {
    static final String NONE = "–";

    private static final double KILO_FROM = 1e5;
    private static final int MOST_DECIMALS = 6;

    /** The greatest of them gets four digits, or five where the first is small. */
    static Notation of(String key, List<Double> si) {
        Unit unit = Unit.of(key);
        double[] shown =
                si.stream().mapToDouble(unit::fromSi).filter(Double::isFinite).toArray();
        double greatest = 0;
        boolean whole = true;
        for (double value : shown) {
            greatest = Math.max(greatest, Math.abs(value));
            whole &= Math.abs(value - Math.rint(value)) < 1e-9;
        }
        boolean kilo = greatest >= KILO_FROM && (unit.symbol().startsWith("N") || unit == Unit.JOULE);
        if (whole && !kilo) {
            return new Notation(unit, false, 0);
        }
        int decimals = 3 - (int) Math.floor(Math.log10(greatest / (kilo ? 1000 : 1) / 2));
        return new Notation(unit, kilo, Math.max(0, Math.min(MOST_DECIMALS, decimals)));
    }

    static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : NONE;
    }

    String number(double si) {
        return fixed(unit.fromSi(si) / (kilo ? 1000 : 1), decimals);
    }

    /** Without the zeros that would lend a round figure false precision. */
    String trimmed(double si) {
        String number = number(si);
        return number.contains(".") ? number.replaceFirst("\\.?0*$", "") : number;
    }

    String symbol() {
        return (kilo ? "k" : "") + unit.symbol();
    }
}
