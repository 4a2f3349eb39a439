package org.deckhand.analysis.linkage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.deckhand.mechanics.design.Travel;
import org.deckhand.mechanics.linkage.LinkPoint;
import org.deckhand.mechanics.linkage.Pose;

/**
 * A linkage at work.
 *
 * @param start what its first position is called, such as "shut"
 * @param traced the points whose paths matter
 * @param drive how it is driven, as the end of the sentence "Speeds are for …"
 * @param speedByCrank the crank's speed in rad/s at each crank angle, when so driven
 */
public record Mechanism(
        Travel travel, String start, String end, List<Traced> traced, String drive, DoubleUnaryOperator speedByCrank) {
    private static final double STEP_RAD = 1e-5;

    /** A named point of a link. */
    public record Traced(String name, LinkPoint point) {}

    double crankRadS(Pose pose) {
        return speedByCrank.applyAsDouble(pose.crank().angleRad());
    }

    /** α = ω·dω/dθ, by a difference that stays inside the travel. */
    double crankRadS2(Pose pose) {
        double crank = pose.crank().angleRad();
        double low = Math.max(crank - STEP_RAD, Math.min(travel.fromRad(), travel.toRad()));
        double high = Math.min(crank + STEP_RAD, Math.max(travel.fromRad(), travel.toRad()));
        return crankRadS(pose) * (speedByCrank.applyAsDouble(high) - speedByCrank.applyAsDouble(low)) / (high - low);
    }
}
