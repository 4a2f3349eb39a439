package org.deckhand.analysis.bowroller;

import static org.deckhand.mechanics.Units.DEGREE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deckhand.analysis.linkage.LinkageSections;
import org.deckhand.analysis.linkage.Mechanism;
import org.deckhand.analysis.sheet.Check;
import org.deckhand.analysis.sheet.RangeSamples;
import org.deckhand.analysis.sheet.Sheet;
import org.deckhand.analysis.sheet.SheetSection;
import org.deckhand.analysis.sheet.Table;
import org.deckhand.mechanics.bowroller.Arm;
import org.deckhand.mechanics.bowroller.FreeOpening;
import org.deckhand.mechanics.bowroller.GasSpring;
import org.deckhand.mechanics.bowroller.Windlass;
import org.deckhand.mechanics.design.ColdStart;
import org.deckhand.mechanics.design.Travel;
import org.deckhand.mechanics.linkage.Body;
import org.deckhand.mechanics.linkage.Link;
import org.deckhand.mechanics.linkage.Pose;
import org.deckhand.mechanics.linkage.Vec;
import org.deckhand.protocol.Unit;
import org.deckhand.report.Drawing;
import org.deckhand.report.Pen;
import org.deckhand.report.Plot;

/** The arm: its linkage, its springs, what it does if let go, and the chain that holds it. */
final class ArmSections {
    private final Arm arm;
    private final GasSpring spring;
    private final Windlass windlass;
    private final Mechanism mechanism;
    private final RangeSamples<Double> angles;
    private final List<Double> rows;
    private final double[] degrees;

    ArmSections(Arm arm, Windlass windlass) {
        this.arm = arm;
        this.spring = arm.springs().each();
        this.windlass = windlass;
        this.angles = RangeSamples.between(arm.shutRad(), arm.openRad(), 201);
        this.rows = RangeSamples.between(arm.shutRad(), arm.openRad(), 5).items();
        this.degrees = angles.in(Unit.DEGREE, crank -> crank);
        Stream<Mechanism.Traced> hatch = arm.structure().bodies().stream()
                .filter(body -> body.centre().link() == Link.COUPLER)
                .max(Comparator.comparingDouble(Body::massKg))
                .map(body -> new Mechanism.Traced("hatch", body.centre()))
                .stream();
        this.mechanism = new Mechanism(
                new Travel(arm.linkage(), arm.shutRad(), arm.openRad()),
                "shut",
                "open",
                Stream.concat(
                                hatch,
                                Stream.of(new Mechanism.Traced(
                                        "anchor", arm.anchor().centre())))
                        .toList(),
                "opening on a taut chain at the windlass's full speed, before any inching",
                crank -> arm.sense() * windlass.freeSpeedMS() / arm.chainLeverM(crank));
    }

    void write(double coldestC, Sheet sheet) {
        LinkageSections.write(mechanism, this::drawFittings, sheet);
        springs(sheet.section("Gas springs"), coldestC);
        freeOpening(sheet.section("Free opening"));
        chain(sheet.section("Chain on the arm"));
    }

    private void drawFittings(Drawing drawing, Pose shut) {
        Vec foot = arm.springs().footM();
        Vec eye = shut.position(arm.springs().eye());
        Vec fairlead = arm.lead().fairleadM();
        Vec sheave = shut.position(arm.lead().sheave());
        drawing.line(Pen.THIN, shut.bar(arm.springs().eye().link()).originM(), eye)
                .line(Pen.THIN, shut.bar(arm.lead().sheave().link()).originM(), sheave)
                .line(Pen.ACTUATOR, foot, eye)
                .line(Pen.CHAIN, fairlead, sheave)
                .pivot(foot)
                .pivot(fairlead)
                .joint(eye)
                .joint(sheave)
                .label("gas spring", foot, -14, 0)
                .label("fairlead", fairlead, -14, 0)
                .label("sheave", sheave, -9, 6);
    }

    private void springs(SheetSection section, double coldestC) {
        double shortest = angles.least(arm::springLengthM);
        double longest = angles.greatest(arm::springLengthM);
        double opensAtC = new ColdStart(arm).coldestC();
        Plot forces = LinkageSections.alongTravel(mechanism, "Force from each spring, N")
                .line("needed to balance the weights", degrees, angles.in(Unit.NEWTON, arm::requiredSpringN))
                .line("delivered, opening", degrees, angles.in(Unit.NEWTON, this::deliveredN))
                .line(
                        "delivered at the design cold",
                        degrees,
                        angles.in(Unit.NEWTON, crank -> deliveredN(crank) * spring.scaleAt(coldestC)))
                .height(260);
        arm.balanceRad().ifPresent(balance -> forces.marker("balance angle", balance / DEGREE));
        section.note("The weights' torque about A, with the anchor home, comes from virtual work. A spring delivers its"
                        + " gas force times its efficiency, and that force follows absolute temperature. The coldest"
                        + " opening counts joint friction too, at the worst angle of the travel.")
                .value("spring_min_mm", "Shortest spring length", shortest)
                .value("spring_max_mm", "Longest spring length", longest)
                .value("spring_stroke_mm", "Stroke used", longest - shortest)
                .value("shut_weight_nm", "Weight torque holding the arm shut", -arm.weightTorqueNm(arm.shutRad()))
                .value("open_weight_nm", "Weight torque holding it open", arm.weightTorqueNm(arm.openRad()))
                .value("balance_deg", "Balance angle", arm.balanceRad().orElse(Double.NaN))
                .value(
                        "required_spring_n",
                        "Force from each spring that balances the shut arm",
                        arm.requiredSpringN(arm.shutRad()))
                .value(
                        "starting_rating_n",
                        "Rating below which it does not start, friction aside",
                        arm.startingRatingN())
                .value("coldest_opening_c", "Coldest temperature at which it opens", opensAtC)
                .table(Table.of("springs", "One spring along the travel", rows)
                        .numbers("crank_deg", "Crank", crank -> crank)
                        .numbers("length_mm", "Length", arm::springLengthM)
                        .numbers("lever_mm", "Lever about A", arm::springLeverM)
                        .numbers("needed_n", "Needed", arm::requiredSpringN)
                        .numbers("delivered_n", "Delivered", this::deliveredN)
                        .build())
                .figure("Spring force needed and supplied. Past the balance angle, weight opens the arm too.", forces)
                .check(Check.atLeast("spring_min_mm", "Spring does not bottom", shortest, spring.compressedM())
                        .otherwise("choose a spring with more stroke, or move its foot away from the arm."))
                .check(Check.atMost("spring_max_mm", "Spring reaches the open arm", longest, spring.extendedM())
                        .otherwise("choose a longer spring, or move its foot towards the arm."))
                .check(Check.atLeast(
                                "spring_rating_n",
                                "Spring rating starts the arm",
                                spring.ratedN(),
                                arm.startingRatingN())
                        .otherwise("fit stronger springs or a lighter anchor."))
                .check(Check.atMost("coldest_opening_c", "Arm opens in the design cold", opensAtC, coldestC)
                        .otherwise("fit stronger springs, or accept that the arm needs a push on cold days."));
    }

    private void freeOpening(SheetSection section) {
        Optional<FreeOpening> swing = FreeOpening.of(arm);
        section.note("The arm let go from shut with the anchor home, and with no chain, joint friction or end damping:"
                        + " the blow that a slack chain allows. Lagrange's equation for the rigid bodies is integrated"
                        + " up to the open stop.")
                .value("shut_inertia_kg_m2", "Inertia about A, shut", arm.inertiaKgM2(arm.shutRad()))
                .value("open_inertia_kg_m2", "Inertia about A, open", arm.inertiaKgM2(arm.openRad()))
                .value(
                        "free_open_s",
                        "Time to the open stop",
                        swing.map(FreeOpening::timeS).orElse(Double.NaN))
                .value(
                        "free_open_rad_s",
                        "Speed at the stop",
                        swing.map(FreeOpening::speedRadS).orElse(Double.NaN))
                .value(
                        "free_open_j",
                        "Energy at the stop",
                        swing.map(FreeOpening::energyJ).orElse(Double.NaN));
        if (swing.isEmpty()) {
            section.note("These springs do not bring the arm to its open stop.");
            return;
        }
        RangeSamples<FreeOpening.Sample> path = new RangeSamples<>(swing.get().path());
        section.figure(
                "Speed of the arm when let go.",
                new Plot("Time, s", "Speed of the arm, rad/s")
                        .line(
                                "",
                                path.in(Unit.SECOND, FreeOpening.Sample::timeS),
                                path.in(Unit.NONE, FreeOpening.Sample::speedRadS))
                        .height(200));
    }

    private void chain(SheetSection section) {
        double least = angles.least(arm::openingTensionN);
        double greatest = angles.greatest(arm::closingTensionN);
        section.note("With the anchor home, the chain alone holds the arm back and pulls it shut. Tensions are for a"
                        + " steady crawl at the springs' rated temperature, with their efficiency and joint friction.")
                .value("take_up_mm", "Chain taken up from shut to open", arm.takeUpM(arm.openRad()))
                .value("min_opening_tension_n", "Least tension, opening", least)
                .value("peak_closing_tension_n", "Greatest tension, closing", greatest)
                .table(Table.of("chain", "The chain along the travel", rows)
                        .numbers("crank_deg", "Crank", crank -> crank)
                        .numbers("take_up_mm", "Take-up", arm::takeUpM)
                        .numbers("lever_mm", "Lever about A", arm::chainLeverM)
                        .numbers("opening_n", "Tension, opening", arm::openingTensionN)
                        .numbers("closing_n", "Tension, closing", arm::closingTensionN)
                        .build())
                .figure(
                        "Chain tension. Where the opening tension falls to zero, the arm stalls.",
                        LinkageSections.alongTravel(mechanism, "Tension, N")
                                .line("closing", degrees, angles.in(Unit.NEWTON, arm::closingTensionN))
                                .line("opening", degrees, angles.in(Unit.NEWTON, arm::openingTensionN))
                                .limit("windlass's greatest working load", windlass.greatestWorkingN()))
                .check(Check.above("min_opening_tension_n", "Chain stays taut while opening", least, 0)
                        .otherwise("the arm stalls while chain runs out. Fit stronger springs."))
                .check(Check.atMost(
                                "peak_closing_tension_n",
                                "Windlass pulls the arm shut",
                                greatest,
                                windlass.greatestWorkingN())
                        .otherwise("give the chain a longer lever about A, or fit a stronger windlass."));
    }

    private double deliveredN(double crankRad) {
        return spring.forceN(arm.springLengthM(crankRad)) * spring.efficiency();
    }
}
