package org.deckhand.analysis.linkage;

import static org.deckhand.mechanics.Units.DEGREE;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.deckhand.analysis.sheet.Check;
import org.deckhand.analysis.sheet.RangeSamples;
import org.deckhand.analysis.sheet.Sheet;
import org.deckhand.analysis.sheet.SheetSection;
import org.deckhand.analysis.sheet.Table;
import org.deckhand.mechanics.design.Grashof;
import org.deckhand.mechanics.design.Travel;
import org.deckhand.mechanics.design.TwoPoses;
import org.deckhand.mechanics.linkage.FourBar;
import org.deckhand.mechanics.linkage.Link;
import org.deckhand.mechanics.linkage.Pose;
import org.deckhand.protocol.Unit;
import org.deckhand.report.Drawing;
import org.deckhand.report.Plot;

/** Geometry, motion and rocker synthesis. */
public final class LinkageSections {
    /** The usual advice of textbooks on mechanisms. */
    private static final double GOOD_TRANSMISSION_RAD = 40 * DEGREE;

    private static final double[] SWING_SHARES = {0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3};
    private static final int TABLE_ROWS = 5;
    private static final int PLOT_POINTS = 181;

    private final Mechanism mechanism;
    private final Travel travel;
    private final RangeSamples<Pose> poses;

    private LinkageSections(Mechanism mechanism) {
        this.mechanism = mechanism;
        this.travel = mechanism.travel();
        this.poses = new RangeSamples<>(travel.poses(PLOT_POINTS));
    }

    /** {@code fittings} draws the device's own parts. */
    public static void write(Mechanism mechanism, BiConsumer<Drawing, Pose> fittings, Sheet sheet) {
        LinkageSections sections = new LinkageSections(mechanism);
        sections.geometry(sheet.section("Linkage"), fittings);
        sections.motion(sheet.section("Motion"));
        sections.synthesis(sheet.section("Rocker from the two end poses"));
    }

    /** A plot against the crank angle, from the start of the travel on the left. */
    public static Plot alongTravel(Mechanism mechanism, String yTitle) {
        Travel travel = mechanism.travel();
        return new Plot("Crank angle, ° (" + mechanism.start() + " to " + mechanism.end() + ")", yTitle)
                .xRange(travel.fromRad() / DEGREE, travel.toRad() / DEGREE)
                .height(200);
    }

    private void geometry(SheetSection section, BiConsumer<Drawing, Pose> fittings) {
        FourBar bars = travel.linkage();
        String grashof = Grashof.of(bars).name().toLowerCase(Locale.ROOT).replace('_', '-');
        section.note("Crank AB turns about A, the origin, and rocker DC about D. The transmission angle lies between"
                        + " coupler and rocker. When they fall into line the linkage is at a dead point, and the crank"
                        + " can drive it no further.")
                .value("crank_mm", "Crank AB", bars.crankM())
                .value("coupler_mm", "Coupler BC", bars.couplerM())
                .value("rocker_mm", "Rocker DC", bars.rockerM())
                .value("pivot_mm", "Rocker's pivot, distance AD", bars.groundM())
                .value(
                        "pivot_deg",
                        "Rocker's pivot, direction",
                        bars.rockerPivotM().angleRad())
                .word(
                        "branch",
                        "Side of the line from B to D on which C lies",
                        bars.branch().name().toLowerCase(Locale.ROOT))
                .word("grashof", "Grashof class", grashof)
                .value("crank_swing_deg", "Swing of the crank", travel.swingRad(Link.CRANK))
                .value("coupler_swing_deg", "Swing of the coupler", travel.swingRad(Link.COUPLER))
                .value("rocker_swing_deg", "Swing of the rocker", travel.swingRad(Link.ROCKER))
                .value("min_transmission_deg", "Least transmission angle", travel.leastTransmissionRad())
                .value(
                        "dead_point_margin_deg",
                        "Crank travel left to the nearest dead point",
                        travel.deadPointMarginRad().orElse(Double.NaN))
                .figure(LinkageDrawing.caption(mechanism), LinkageDrawing.of(mechanism, fittings))
                .figure(
                        "Transmission angle. 90° is best; 0° and 180° are dead points.",
                        alongTravel(mechanism, "Transmission angle, °")
                                .line("", crankDegrees(), poses.in(Unit.DEGREE, Pose::transmissionRad))
                                .limit("least in good practice", GOOD_TRANSMISSION_RAD / DEGREE)
                                .limit("most in good practice", (Math.PI - GOOD_TRANSMISSION_RAD) / DEGREE))
                .check(Check.atLeast(
                                "min_transmission_deg",
                                "Least transmission angle",
                                travel.leastTransmissionRad(),
                                GOOD_TRANSMISSION_RAD)
                        .asAdvice()
                        .otherwise("a small angle multiplies joint forces and the effect of play. Keep the joints"
                                + " tight, and have a stop hold the crank short of the dead point."));
    }

    private void motion(SheetSection section) {
        List<Pose> rows = travel.poses(TABLE_ROWS);
        Table.Builder<Pose> angles = Table.of("positions", "Angles of the links", rows);
        Table.Builder<Pose> rates = Table.of("motion", "Speeds and accelerations, anticlockwise", rows)
                .numbers("crank_deg", "Crank", pose -> pose.crank().angleRad());
        Plot speeds = alongTravel(mechanism, "Angular speed, rad/s");
        Plot accelerations = alongTravel(mechanism, "Angular acceleration, rad/s²");
        for (Link link : Link.values()) {
            String key = link.name().toLowerCase(Locale.ROOT);
            String name = link.name().charAt(0) + key.substring(1);
            angles.numbers(key + "_deg", name, pose -> pose.bar(link).angleRad());
            rates.numbers(key + "_rad_s", name, pose -> speed(pose, link));
            rates.numbers(key + "_rad_s2", name, pose -> acceleration(pose, link));
            speeds.line(key, crankDegrees(), poses.in(Unit.NONE, pose -> speed(pose, link)));
            accelerations.line(key, crankDegrees(), poses.in(Unit.NONE, pose -> acceleration(pose, link)));
        }
        section.note("Positions and their derivatives are in closed form. Speeds are for " + mechanism.drive() + ".")
                .table(angles.numbers("transmission_deg", "Transmission", Pose::transmissionRad)
                        .build())
                .table(rates.build())
                .table(paths(rows))
                .figure("Angular speed of each link.", speeds)
                .figure("Angular acceleration of each link.", accelerations);
    }

    private Table paths(List<Pose> rows) {
        record Place(Mechanism.Traced traced, Pose pose) {}
        List<Place> places = mechanism.traced().stream()
                .flatMap(traced -> rows.stream().map(pose -> new Place(traced, pose)))
                .toList();
        return Table.of("paths", "Paths of points", places)
                .words("point", "Point", place -> place.traced.name())
                .numbers("crank_deg", "Crank", place -> place.pose.crank().angleRad())
                .numbers(
                        "x_mm",
                        "x",
                        place -> place.pose.position(place.traced.point()).x())
                .numbers(
                        "z_mm",
                        "z",
                        place -> place.pose.position(place.traced.point()).z())
                .numbers(
                        "speed_mm_s",
                        "Speed",
                        place -> place.pose.velocity(place.traced.point()).length()
                                * Math.abs(mechanism.crankRadS(place.pose)))
                .build();
    }

    private void synthesis(SheetSection section) {
        TwoPoses ends = TwoPoses.of(travel);
        double swing = travel.swingRad(Link.ROCKER);
        List<Travel> choices = Arrays.stream(SWING_SHARES)
                .mapToObj(share -> ends.withSwing(share * swing))
                .flatMap(Optional::stream)
                .toList();
        section.note("Any pivot on the perpendicular bisector of C and C′ gives the coupler the same two end poses, and"
                        + " the rocker's swing picks one. Swings from 70 to 130 % of the present one were tried; those"
                        + " with which the linkage would jam or change branch are left out.")
                .table(Table.of("rocker_choices", "Rockers that join the same end poses", choices)
                        .numbers("swing_deg", "Swing", each -> each.swingRad(Link.ROCKER))
                        .numbers(
                                "rocker_mm", "Rocker DC", each -> each.linkage().rockerM())
                        .numbers(
                                "pivot_mm",
                                "Pivot distance AD",
                                each -> each.linkage().groundM())
                        .numbers(
                                "pivot_deg",
                                "Pivot direction",
                                each -> each.linkage().rockerPivotM().angleRad())
                        .numbers("min_transmission_deg", "Least transmission", Travel::leastTransmissionRad)
                        .build());
    }

    private double speed(Pose pose, Link link) {
        return pose.bar(link).ratio() * mechanism.crankRadS(pose);
    }

    private double acceleration(Pose pose, Link link) {
        double crankRadS = mechanism.crankRadS(pose);
        return pose.bar(link).ratioSlope() * crankRadS * crankRadS
                + pose.bar(link).ratio() * mechanism.crankRadS2(pose);
    }

    private double[] crankDegrees() {
        return poses.in(Unit.DEGREE, pose -> pose.crank().angleRad());
    }
}
