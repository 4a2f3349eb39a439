package org.deckhand.sim.safety;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** One waiver in one run: whether it is in force now, and whether its bound is kept. */
final class Excuse {
    /**
     * What a fault has set going may show this long after the fault has ended. An excess that is excused then may go on
     * for as long as it does not pause for this long.
     */
    static final double AFTERMATH_S = 5;

    private final Waiver waiver;
    private final @Nullable DoubleSupplier measure;
    private final boolean outlasts;
    private double faultBeganS = Double.POSITIVE_INFINITY;
    private double faultEndsS = Double.NEGATIVE_INFINITY;
    private double usedS = Double.NEGATIVE_INFINITY;
    private double firstUsedS = Double.POSITIVE_INFINITY;

    /** @param measure what the waiver's limit applies to, if that is not the check's own value */
    Excuse(Waiver waiver, @Nullable DoubleSupplier measure) {
        this(waiver, measure, false);
    }

    /** @param outlasts it stays in force after its fault has ended */
    Excuse(Waiver waiver, @Nullable DoubleSupplier measure, boolean outlasts) {
        this.outlasts = outlasts;
        this.waiver = waiver;
        this.measure = measure;
    }

    Waiver waiver() {
        return waiver;
    }

    void faultLastsUntil(double endsS, double nowS) {
        faultBeganS = endsS >= nowS ? Math.min(faultBeganS, nowS) : faultBeganS;
        faultEndsS = endsS;
    }

    boolean inForce(double nowS) {
        return nowS - Math.max(faultEndsS, usedS) < AFTERMATH_S || outlasts && faultBeganS <= nowS;
    }

    double measured(double value) {
        return measure == null ? value : measure.getAsDouble();
    }

    boolean withinLimit(double value) {
        return measured(value) <= waiver.limit();
    }

    boolean alarmIsLate(DeviceReferee referee) {
        return referee.nowS() - firstUsedS > waiver.alarmS() && !referee.hasTold(waiver.codes(), faultBeganS);
    }

    void use(double nowS) {
        usedS = nowS;
        firstUsedS = Math.min(firstUsedS, nowS);
    }
}
