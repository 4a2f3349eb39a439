package org.deckhand.controller.device.shaft;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.deckhand.mechanics.propeller.Propeller;
import org.deckhand.mechanics.propeller.WorkingPoint;
import org.deckhand.mechanics.shaft.Alignment;
import org.deckhand.mechanics.shaft.BarredBand;
import org.deckhand.mechanics.shaft.BeamTheory;
import org.deckhand.mechanics.shaft.Flange;
import org.deckhand.mechanics.shaft.RuleDiameter;
import org.deckhand.mechanics.shaft.ShaftLine;
import org.deckhand.mechanics.shaft.Stage;
import org.deckhand.mechanics.shaft.Support;
import org.deckhand.mechanics.shaft.Torsion;
import org.deckhand.mechanics.shaft.Whirling;

/**
 * A shaft line as it is drawn. Only the line is required; each further part allows more calculations.
 *
 * @param bearings one for each of the line's supports, in the same order
 * @param features one for each of the line's sections
 * @param torsion a chain of inertias given in place of the line's own
 */
public record ShaftDesign(
        ShaftLine line,
        List<Bearing> bearings,
        List<RuleDiameter.Feature> features,
        OptionalDouble tensilePa,
        Optional<Drive> drive,
        OptionalInt blades,
        Optional<Screw> screw,
        AlignmentPlan alignment,
        WhirlingPlan whirling,
        Optional<Torsion> torsion) {

    /** The motor or engine, at its rating. */
    public record Drive(RuleDiameter.Drive type, OptionalDouble powerW, double ratedRadS) {
        public OptionalDouble torqueNm() {
            return powerW.isPresent() ? OptionalDouble.of(powerW.getAsDouble() / ratedRadS) : powerW;
        }
    }

    /** The propeller behind the ship at rated speed. */
    public record Screw(Propeller propeller, double advanceMS, OptionalDouble depthM) {}

    /**
     * @param running the propeller's side forces and moments, without its torque and thrust
     * @param rangeM how far the search for even loads may move a support
     */
    public record AlignmentPlan(
            BeamTheory theory,
            double mostMisalignmentRad,
            OptionalDouble mostBendingPa,
            double rangeM,
            double jackReachM,
            double jackTolerance,
            Optional<Alignment.Service> running,
            List<Flange> flanges,
            List<Stage> stages) {}

    /**
     * @param halfWidth the share of a critical speed that is barred on each side of it
     * @param margin the share of rated speed, on each side of it, that must be free of blade-order critical speeds
     */
    public record WhirlingPlan(int modes, List<Integer> barredOrders, double halfWidth, double margin) {}

    /** The line with its supports grown. Empty if the profile gives no growth at all. */
    public Optional<ShaftLine> warmLine() {
        if (bearings.stream().allMatch(bearing -> bearing.growthM().isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(line.raised(bearings.stream()
                .mapToDouble(bearing -> bearing.growthM().orElse(0))
                .toArray()));
    }

    /** The number of the aftmost support, if it is a bush: one that lies in oil or water, or has a length. */
    public OptionalInt aftBush() {
        int aft = line.supports().indexOf(Collections.min(line.supports(), Comparator.comparingDouble(Support::atM)));
        Bearing bearing = bearings.get(aft);
        return bearing.medium() != Medium.AIR || bearing.lengthM().isPresent()
                ? OptionalInt.of(aft)
                : OptionalInt.empty();
    }

    public double diameterAtM(int support) {
        return line.sectionAt(line.supports().get(support).atM()).outerM();
    }

    /** For drawing and simulating: a bearing with no length given is taken as one diameter long. */
    public double bearingLengthM(int support) {
        return bearings.get(support).lengthM().orElse(diameterAtM(support));
    }

    /** The propeller at rated speed. */
    public Optional<WorkingPoint> workingPoint() {
        return screw.flatMap(known -> drive.map(by -> known.propeller().at(by.ratedRadS(), known.advanceMS())));
    }

    /** The running loads, with the drive's rated torque and the propeller's thrust where those are known. */
    public Optional<Alignment.Service> service() {
        double torqueNm = drive.map(by -> by.torqueNm().orElse(0)).orElse(0.0);
        double thrustN = workingPoint().map(WorkingPoint::thrustN).orElse(0.0);
        return alignment
                .running()
                .map(side -> new Alignment.Service(side.vertical(), side.horizontal(), torqueNm, thrustN));
    }

    /** The bands up to the top of the margin above rated speed. Without a rated speed there are none. */
    public List<BarredBand> barredBands() {
        if (drive.isEmpty()) {
            return List.of();
        }
        double top = drive.get().ratedRadS() * (1 + whirling.margin());
        return BarredBand.of(new Whirling(line), whirling.barredOrders(), whirling.halfWidth(), top);
    }
}
