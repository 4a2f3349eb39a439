package org.deckhand.controller.device.shaft;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.parts.OptionalSensor;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.Numbers;

/** The shaft's speed: whether it turns, turns too fast, or dwells in a barred band. Astern counts like ahead. */
final class SpeedWatch {
    /** A shaft that hunts in and out across a band's edge is still dwelling, until it has stayed out this long. */
    private static final double LEFT_AFTER_S = 2;

    private static final double OVERSPEED_ENDS_AT_SHARE = 0.97;
    private static final double STILL_AT_SHARE = 0.5;

    /** A tachometer may read a little off zero, so any speed under the turning speed is rest after this long. */
    private static final double STILL_AFTER_S = 3;

    private record Band(double fromRpm, double toRpm) {}

    private final ShaftSpec.Limits limits;
    private final Input sensor;
    private final ConfirmedReading reading;

    private final Dwell[] dwells;
    private final Warning overspeed;
    private final Gauge inBand;
    private final Gauge dwellS;
    private final Gauge runHours;
    private final Gauge barredHours;
    private final Stopwatch slow;
    private boolean turning;

    SpeedWatch(DeviceContext context, ShaftSpec spec) {
        limits = spec.limits();
        sensor = OptionalSensor.alarmed(context, ShaftSignals.RPM, ShaftReason.SENSOR_DEAD);
        reading = new ConfirmedReading(
                context, sensor, spec.sampling().speedSpanS(), limits.turningRpm(), "a shaft's speed");
        dwells = spec.barredBands().stream()
                .map(band -> new Dwell(context, new Band(band.fromRadS() / Units.RPM, band.toRadS() / Units.RPM)))
                .toArray(Dwell[]::new);
        slow = context.stopwatch();
        overspeed = context.alarm(ShaftReason.OVERSPEED, "");
        inBand = context.flag("in_barred_band");
        dwellS = context.gauge("barred_dwell_s");
        runHours = context.counter("run_hours");
        barredHours = context.counter("barred_hours");
    }

    /** Without its sign; NaN when unknown. */
    double rpm() {
        return Math.abs(reading.value());
    }

    /** When the sensor dies, this stays as it was. */
    boolean turning() {
        return turning;
    }

    /** The latest sample shows it turning, though that may not be believed yet. */
    boolean stirring() {
        return Math.abs(sensor.value()) > limits.turningRpm();
    }

    boolean astern() {
        return reading.value() < 0;
    }

    boolean known() {
        return !Double.isNaN(reading.value());
    }

    boolean overspeeding() {
        return overspeed.active();
    }

    boolean fitted() {
        return sensor.fitted();
    }

    void watch(double elapsedS) {
        reading.update();
        double rpm = rpm();
        boolean slowing = slow.heldS(rpm <= limits.turningRpm()) < STILL_AFTER_S;
        if (known()) {
            turning = rpm > limits.turningRpm() * (turning && slowing ? STILL_AT_SHARE : 1);
        }
        overspeed.set(
                rpm > limits.overspeedRpm() * (overspeed.active() ? OVERSPEED_ENDS_AT_SHARE : 1),
                rpm,
                limits.overspeedRpm());
        boolean inAny = false;
        double longestS = 0;
        for (Dwell dwell : dwells) {
            inAny |= dwell.watch(rpm, elapsedS, limits.dwellS());
            longestS = Math.max(longestS, dwell.seconds);
        }
        inBand.set(inAny);
        dwellS.set(longestS);
        runHours.add(turning && known() ? elapsedS / 3600 : 0);
        barredHours.add(inAny ? elapsedS / 3600 : 0);
    }

    /** The time spent in one band. */
    private static final class Dwell {
        private final Band band;
        private final Stopwatch outside;
        private final Warning warning;
        private double seconds;

        Dwell(DeviceContext context, Band band) {
            this.band = band;
            outside = context.stopwatch();
            String range = Numbers.fixed(band.fromRpm(), 1) + "–" + Numbers.fixed(band.toRpm(), 1) + " rpm";
            warning = context.alarm(ShaftReason.BARRED_SPEED, range);
        }

        boolean watch(double rpm, double elapsedS, double limitS) {
            boolean inside = rpm >= band.fromRpm() && rpm <= band.toRpm();
            if (outside.heldS(!inside) >= LEFT_AFTER_S) {
                seconds = 0;
            } else if (inside) {
                seconds += elapsedS;
            }
            warning.set(seconds >= limitS, rpm, limitS);
            return inside;
        }
    }
}
