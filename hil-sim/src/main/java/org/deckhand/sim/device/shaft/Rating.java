package org.deckhand.sim.device.shaft;

import java.util.Optional;
import java.util.OptionalDouble;
import org.deckhand.controller.device.shaft.ShaftDesign;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.propeller.WorkingPoint;

/** The line at its rated speed, which is 0 if the profile gives it no drive. */
record Rating(double radS, double driveNm, double propellerNm, double inertiaKgM2, double trailsRadSPerKn) {
    /** Rated torque brings a typical line to rated speed in about this time. It stands in for a power not given. */
    private static final double RUN_UP_S = 1;

    /** A propeller that is not described is taken to screw through the water at this speed, at its rated turns. */
    private static final double TYPICAL_KN = 25;

    static Rating of(ShaftDesign design) {
        double radS = design.drive().map(ShaftDesign.Drive::ratedRadS).orElse(0.0);
        double inertia = design.line().polarKgM2();
        Optional<Double> absorbedNm =
                design.workingPoint().map(WorkingPoint::torqueNm).filter(torque -> torque > 0);
        double driveNm = design.drive()
                .map(ShaftDesign.Drive::torqueNm)
                .orElse(OptionalDouble.empty())
                .orElse(absorbedNm.orElse(inertia * radS / RUN_UP_S));
        // A free propeller turns about once for each length of its pitch that the water passes.
        double trails = design.screw()
                .map(screw -> 2
                        * Math.PI
                        * Units.KNOT
                        / (screw.propeller().pitchRatio() * screw.propeller().diameterM()))
                .orElse(radS / TYPICAL_KN);
        return new Rating(radS, driveNm, absorbedNm.orElse(driveNm), inertia, trails);
    }

    /** Rounded, so that the figure in the profile comes back exactly. */
    double rpm() {
        return Math.rint(radS / Units.RPM * 1e6) / 1e6;
    }
}
