package org.deckhand.deploy.commission;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.deckhand.controller.wiring.Scale;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.deploy.remote.ControllerClient;
import org.deckhand.protocol.Numbers;
import org.deckhand.protocol.UnitFamily;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealVector;

/**
 * Fits an analog input's scale to values that the installer measures. The span in volts stays as it is, because a
 * broken or shorted wire is told by it.
 */
final class ScaleCalibration {
    private static final int SAMPLES = 10;

    // As shares of the span.
    private static final double STEADY = 0.02;
    private static final double APART = 0.1;
    private static final double STRAIGHT = 0.02;

    private final CalibratedValue setting;
    private final Wire.AnalogIn wire;
    private final ControllerClient controller;
    private final Dialogue dialogue;
    private final double spanVolts;

    private record Point(double volts, double value) {}

    ScaleCalibration(CalibratedValue setting, Wire.AnalogIn wire, ControllerClient controller, Dialogue dialogue) {
        this.setting = setting;
        this.wire = wire;
        this.controller = controller;
        this.dialogue = dialogue;
        spanVolts = Math.abs(wire.scale().voltsHigh() - wire.scale().voltsLow());
    }

    /** Empty if it is passed over. */
    Optional<CalibratedValue> run() throws Unusable, InterruptedException {
        dialogue.say(setting.signal().key() + " on " + wire.place() + ": " + WiringReport.describe(wire.scale()));
        dialogue.say("  Hold it steady, measure it, and type the value. Give two or more points, far apart.");
        List<Point> points = new ArrayList<>();
        while (true) {
            OptionalDouble typed = dialogue.number(
                    "Point " + (points.size() + 1) + ", true "
                            + setting.signal().name() + " (Enter to " + (points.isEmpty() ? "skip" : "finish") + "):",
                    UnitFamily.ofKey(setting.signal().name()));
            if (typed.isEmpty()) {
                return points.isEmpty() ? Optional.empty() : Optional.of(fit(points));
            }
            try {
                double volts = steadyVolts();
                points.add(new Point(volts, typed.getAsDouble()));
                dialogue.say("  " + Numbers.fixed(volts, 4) + " V, which the profile reads as "
                        + Numbers.fixed(wire.scale().along(volts), 2));
            } catch (Unusable e) {
                dialogue.say("  Not taken: " + e.getMessage());
            }
        }
    }

    /** The mean over a second, or over three readings of a slow channel. */
    private double steadyVolts() throws Unusable, InterruptedException {
        long pauseMs = Math.round(1000 * Math.max(1, 3 / wire.rateHz()) / SAMPLES);
        // What the controller holds now may be from before the sensor came to rest.
        TimeUnit.MILLISECONDS.sleep(Math.round(1000 / wire.rateHz()));
        DoubleSummaryStatistics volts = new DoubleSummaryStatistics();
        for (int i = 0; i < SAMPLES; i++) {
            TimeUnit.MILLISECONDS.sleep(pauseMs);
            volts.accept(volts());
        }
        double swing = volts.getMax() - volts.getMin();
        if (swing > STEADY * spanVolts) {
            throw new Unusable("it moved by " + Numbers.fixed(swing, 3)
                    + " V meanwhile. Let it settle, or look for a loose wire.");
        }
        if (Double.isNaN(wire.scale().value(volts.getAverage()))) {
            throw new Unusable(
                    Numbers.fixed(volts.getAverage(), 3)
                            + " V is outside its span. Look for an open or shorted wire, or correct \"volts\" in the profile and restart.");
        }
        return volts.getAverage();
    }

    private double volts() throws Unusable {
        for (JsonNode signal : controller.signals()) {
            if (SignalWatch.key(signal).equals(setting.signal().key())
                    && signal.path("volts").isNumber()) {
                return signal.path("volts").asDouble();
            }
        }
        throw new Unusable(wire.chip().describe() + " does not answer.");
    }

    private CalibratedValue fit(List<Point> points) throws Unusable {
        DoubleSummaryStatistics volts =
                points.stream().mapToDouble(Point::volts).summaryStatistics();
        double apartVolts = volts.getMax() - volts.getMin();
        if (apartVolts < APART * spanVolts) {
            throw new Unusable("the points are " + Numbers.fixed(apartVolts, 3) + " V apart, and two must be at least "
                    + Numbers.fixed(APART * spanVolts, 3)
                    + " V apart. Move it further, and see that this sensor is the one that moves.");
        }
        if (points.stream().map(Point::value).distinct().count() == 1) {
            throw new Unusable("the voltage changed, but every point was given the same value.");
        }
        Scale old = wire.scale();
        Scale found = leastSquares(points, old);
        double span = Math.abs(found.readsHigh() - found.readsLow());
        double worst = points.stream()
                .mapToDouble(point -> Math.abs(found.along(point.volts()) - point.value()))
                .max()
                .orElseThrow();
        if (worst > STRAIGHT * span) {
            throw new Unusable("a point is " + Numbers.fixed(worst, 2) + " off the best straight line (limit "
                    + Numbers.fixed(STRAIGHT * span, 2) + "). A value is mistyped, or the sensor is not linear.");
        }
        dialogue.say(
                points.size() > 2
                        ? "  No point is more than " + Numbers.fixed(worst, 2) + " off the line."
                        : "  Two points always fit: a third would show a slip.");
        if ((found.readsHigh() > found.readsLow()) != (old.readsHigh() > old.readsLow())) {
            dialogue.say("  The sensor runs the other way from what the profile says.");
        }
        return setting.with(5, found.readsLow(), found.readsHigh());
    }

    private static Scale leastSquares(List<Point> points, Scale old) {
        double[][] terms =
                points.stream().map(point -> new double[] {1, point.volts()}).toArray(double[][]::new);
        RealVector line = new QRDecomposition(MatrixUtils.createRealMatrix(terms))
                .getSolver()
                .solve(MatrixUtils.createRealVector(
                        points.stream().mapToDouble(Point::value).toArray()));
        return new Scale(
                old.voltsLow(),
                old.voltsHigh(),
                line.getEntry(0) + line.getEntry(1) * old.voltsLow(),
                line.getEntry(0) + line.getEntry(1) * old.voltsHigh());
    }
}
