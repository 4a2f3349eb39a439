package org.deckhand.sim.device.shaft;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.deckhand.controller.device.shaft.ShaftSpec;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** Rule L2 for one bearing. Each has a check and waivers of its own, so that one thermometer's fault excuses no other. */
final class BearingRule {
    /** A bearing is overheated this far past a limit, which covers its thermometer's tolerance. */
    static final double HOT_BY_C = 2;

    static final double HOT_S = 2;

    /** A frozen thermometer must have been named once most of the other bearings have moved this far. */
    private static final double EXPOSED_C = 8;

    /** A bearing is heating once it has risen this many times as fast as its limit for {@link #HEATING_S}. */
    private static final double HEATING = 1.5;

    private static final double HEATING_S = 40;
    private static final int LEAST_THERMOMETERS = 3;
    private static final String ROUNDS = "A local thermometer on each bearing, read on the engineer's round.";

    private final BearingHeat bearings;
    private final int index;
    private final boolean[] fitted;
    private final double tooHotC;
    private final double heatingCMin;
    private final LastSeen lastSeen;
    private final Predicate<String> alarmStands;
    private final Rule cool;

    /** Where every bearing stood when this one's wire last changed. */
    private final double[] stillAtC;

    private double lastWireC = Double.NaN;
    private boolean still;
    private double hotS;
    private double readHotS;
    private double lastC;
    private double heatingS;

    /**
     * @param had what the shaft must not have for long, as the check's name ends
     * @param fitted which bearings have a thermometer
     * @param alarmStands whether the controller shows the warning with this code
     */
    BearingRule(
            PlantContext context,
            ShaftSpec spec,
            BearingHeat bearings,
            int index,
            boolean[] fitted,
            String had,
            Predicate<String> alarmStands,
            LastSeen lastSeen) {
        this.lastSeen = lastSeen;
        heatingCMin = HEATING * spec.limits().riseCMin();
        this.bearings = bearings;
        this.index = index;
        this.fitted = fitted;
        this.alarmStands = alarmStands;
        tooHotC = spec.limits().tripC() + HOT_BY_C;
        stillAtC = new double[fitted.length];
        String signal = spec.design().bearings().get(index).signal();
        cool = context.rule("L2", "the time for which a shaft that is overheated at " + signal + " has " + had, "s");
        if (fitted[index]) {
            waiveLostReading(signal, spec.main());
            waiveFalseReading(signal);
        } else {
            waiveUnnoticed(
                    cool, Waiver.lacking(signal), "That bearing has no thermometer.", "The signal " + signal + ".");
        }
    }

    private void waiveLostReading(String signal, boolean main) {
        if (!main) {
            cool.waive(
                    Waiver.of(signal + ".open", signal + ".shorted", "bus.*")
                            .upTo(HOT_S)
                            .saying(
                                    "The permit stays only while sensor-dead stands, and for 2 s after.",
                                    "A bearing has one sensor, and stopping the ship for every failed one is the greater danger.",
                                    ROUNDS),
                    lastSeen::sinceDeadSensorS);
        }
        cool.waive(Waiver.of(signal + ".intermittent")
                .upTo(4.5)
                .saying(
                        "It is acted on within 4.5 s.",
                        "The wire is broken for up to 1.5 s, and the reading must then be confirmed anew.",
                        ROUNDS));
    }

    private void waiveFalseReading(String signal) {
        cool.waive(
                Waiver.of(signal + ".jump")
                        .upTo(HOT_S)
                        .alarmWithin(0, "sensor-jumped")
                        .saying(
                                "The alarm sensor-jumped has sounded by then, and the false reading is still acted on when it reaches the trip.",
                                "The jump shows that the sensor has failed, but not what the truth is now.",
                                ROUNDS),
                () -> readHotS);
        if (IntStream.range(0, fitted.length).filter(i -> fitted[i]).count() < LEAST_THERMOMETERS) {
            waiveUnnoticed(
                    cool,
                    Waiver.of(signal + ".frozen", signal + ".drift"),
                    "With fewer than three thermometers, none can be outvoted.",
                    ROUNDS);
            return;
        }
        cool.waive(
                Waiver.of(signal + ".drift")
                        .upTo(HOT_S)
                        .alarmWithin(75, "sensor-drifting")
                        .saying(
                                "The alarm sensor-drifting sounds within 75 s, and a reading at the trip is still acted on.",
                                "A falling reading looks like a cooling bearing until it is well below all the others.",
                                ROUNDS),
                () -> readHotS);
        cool.waive(
                Waiver.of(signal + ".frozen")
                        .upTo(EXPOSED_C)
                        .saying(
                                "A reading at the trip is still acted on. The alarm sensor-frozen sounds before most other bearings have moved 8 °C away from the reading. On a steady passage they never do, and then "
                                        + unbounded(bearings),
                                "On a steady passage a frozen sensor reads just as a healthy one does.",
                                ROUNDS),
                () -> readHotS > HOT_S ? Double.POSITIVE_INFINITY : exposedC());
    }

    /** For a case in which nothing can tell of this bearing's heat, so that only physics bounds it. */
    void waiveUnnoticed(Rule check, Waiver.Draft draft, String why, String hardware) {
        check.waive(
                draft.upTo(Math.ceil(bearings.fastestCMin()))
                        .saying("Nothing is done, and " + unbounded(bearings), why, hardware),
                () -> bearings.riseCMin(index));
    }

    private static String unbounded(BearingHeat bearings) {
        return "the bearing can be wrecked: it heats by up to " + Numbers.plain(Math.ceil(bearings.fastestCMin()))
                + " °C a minute.";
    }

    Rule rule() {
        return cool;
    }

    /**
     * Call whenever the temperatures have been worked out anew.
     *
     * @param afresh the lubrication has come back, or a sensor has failed, so that the rise until now is no witness
     */
    void heatChanged(double stepS, boolean afresh) {
        double celsius = bearings.celsius(index);
        boolean smoothly = Math.abs(celsius - lastC) < HOT_BY_C;
        boolean heats =
                !afresh && smoothly && showsAbove(Double.NEGATIVE_INFINITY) && bearings.riseCMin(index) > heatingCMin;
        heatingS = heats ? heatingS + stepS : 0;
        lastC = celsius;
        double wireC = bearings.wireC(index);
        if (wireC == lastWireC && !still) {
            for (int i = 0; i < stillAtC.length; i++) {
                stillAtC[i] = bearings.celsius(i);
            }
        }
        still = wireC == lastWireC;
        lastWireC = wireC;
    }

    /** The time adds up for as long as the bearing stays overheated, so that a permit given in bursts cannot pass. */
    void check(double stepS, boolean allWell, boolean byKey) {
        if (byKey || bearings.celsius(index) <= tooHotC) {
            hotS = 0;
            readHotS = 0;
        } else if (allWell) {
            hotS += stepS;
            double wireC = bearings.wireC(index);
            readHotS = Double.isFinite(wireC) && wireC > tooHotC ? readHotS + stepS : 0;
            cool.atMost(hotS, HOT_S);
        }
    }

    /** It is overheated or has long been heating fast, and its thermometer truly says so. */
    boolean showsDistress() {
        return heatingS > HEATING_S || showsAbove(tooHotC);
    }

    /** It is above this temperature, and its thermometer truly says so. */
    boolean showsAbove(double limitC) {
        double celsius = bearings.celsius(index);
        return fitted[index] && celsius > limitC && Math.abs(bearings.wireC(index) - celsius) < HOT_BY_C;
    }

    /** How far most of the other bearings have gone one way and left a frozen reading behind, with no alarm for it. */
    private double exposedC() {
        if (!still || alarmStands.test("sensor-frozen")) {
            return 0;
        }
        return Math.max(mostHaveGoneC(1), mostHaveGoneC(-1));
    }

    private double mostHaveGoneC(int way) {
        double furthestC = 0;
        for (int i = 0; i < fitted.length; i++) {
            int others = 0;
            int asFar = 0;
            for (int j = 0; j < fitted.length; j++) {
                others += fitted[j] && j != index ? 1 : 0;
                asFar += fitted[j] && j != index && goneC(j, way) >= goneC(i, way) ? 1 : 0;
            }
            furthestC = 2 * asFar > others ? Math.max(furthestC, goneC(i, way)) : furthestC;
        }
        return furthestC;
    }

    private double goneC(int other, int way) {
        double celsius = bearings.celsius(other);
        return Math.min(way * (celsius - stillAtC[other]), way * (celsius - lastWireC));
    }
}
