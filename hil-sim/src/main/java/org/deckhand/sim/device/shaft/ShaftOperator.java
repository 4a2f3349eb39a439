package org.deckhand.sim.device.shaft;

import java.util.List;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.device.shaft.ShaftSignals;
import org.deckhand.controller.device.shaft.ShaftSpec;
import org.deckhand.controller.parts.StopAndKeys;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.shaft.BarredBand;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.device.Operator;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.DemoScript;
import org.deckhand.sim.plant.PlantContext;

/** The people who work a shaft line from its own controls: in the demo, and in campaigns. */
final class ShaftOperator implements Operator {
    /** The slowest healthy ramp, over the profile's. */
    private static final double SLOWEST = 1.3;

    private static final double SETTLE_S = 5;
    /** The longest that a switch must read well before it is believed, and a little more. */
    private static final double PROVING_S = 2.2;

    private static final double COAST_S = 90;
    /** By this long after the shaft has stopped, the controller takes it to be at rest. */
    private static final double REST_S = 3.5;

    private static final double CLOSE_RPM = 1;
    private static final double CRUISING_SHARE = 0.8;

    /** Few moves are a passage, because one takes as long as a hundred others. */
    private static final double PASSAGE_CHANCE = 0.015;

    private static final double SHORTEST_PASSAGE_S = 1200;
    private static final double LONGEST_PASSAGE_S = 3 * 3600;

    /** Within this of its alarm a bearing may rightly hold the shaft back, so no speed is owed. */
    private static final double WARM_WITHIN_C = 3;

    /** The share by which the speed may hunt for each metre of the waves' height. */
    private static final double HUNTS_PER_M = 0.03;

    private final PlantContext context;
    private final String device;
    private final ShaftSpec spec;
    private final Rating rating;
    private final BearingHeat bearings;
    private final double ratedRpm;
    private final String key;
    private final boolean hasKey;

    ShaftOperator(PlantContext context, ShaftSpec spec, Rating rating, BearingHeat bearings) {
        this.context = context;
        device = context.name();
        this.spec = spec;
        this.rating = rating;
        this.bearings = bearings;
        ratedRpm = rating.rpm();
        key = spec.main() || context.isFitted(StopAndKeys.EMERGENCY) ? plant("emergency") : "plant.boat.emergency";
        hasKey = !spec.main() || context.isFitted(StopAndKeys.EMERGENCY);
    }

    void show(DemoScript script) {
        double rpm = Math.rint(CRUISING_SHARE * ratedRpm);
        script.say("Unlocked and lubricated, so the "
                + (spec.main() ? "shaft is reported healthy" : "drive has its run permit") + ". The bridge orders "
                + Numbers.plain(rpm) + " rpm.");
        script.set(plant("order_rpm"), rpm);
        double atRpm = 0;
        for (BarredBand band : spec.barredBands()) {
            double fromRpm = band.fromRadS() / Units.RPM;
            if (fromRpm < rpm) {
                script.pause(rampS(fromRpm - atRpm));
                atRpm = fromRpm;
                script.say("The line whirls from " + Numbers.fixed(fromRpm, 0) + " to "
                        + Numbers.fixed(band.toRadS() / Units.RPM, 0) + " rpm. Staying there for "
                        + Numbers.plain(spec.limits().dwellS()) + " s would raise an alarm.");
            }
        }
        script.pause(rampS(rpm - atRpm) + SETTLE_S / 2);
        script.say("Steady at " + Numbers.fixed(script.reading("rpm"), 0) + " rpm, with the hottest bearing at "
                + Numbers.fixed(script.reading("hottest_bearing_c"), 1) + " °C. The bridge rings stop.");
        script.set(plant("order_rpm"), 0);
        script.pause(rampS(rpm) + SETTLE_S / 2);
    }

    @Override
    public void setScene(OperatorControls controls) {
        controls.set(plant("ambient_c"), controls.between(0, 35));
    }

    @Override
    public void move(OperatorControls controls) {
        if (controls.rough() && controls.chance(PASSAGE_CHANCE)) {
            steam(controls, controls.between(0.7 * ratedRpm, ratedRpm));
            controls.pause(controls.between(SHORTEST_PASSAGE_S, LONGEST_PASSAGE_S));
        } else if (controls.careless() && controls.chance(0.6)) {
            runOnRegardless(controls);
        }
        switch (controls.pick(spec.main() ? 10 : 8)) {
            case 0 -> dwell(controls);
            case 1 -> layUp(controls);
            case 2 -> blunder(controls, "lube_pump", false, ShaftSignals.LUBE_OK);
            case 3 -> blunder(controls, "lock_engaged", true, ShaftSignals.LOCK_ENGAGED);
            case 4 -> changeOrders(controls);
            case 8 -> workDeckControls(controls);
            case 9 -> runDry(controls);
            default -> {
                steam(controls, controls.between(-0.6 * ratedRpm, ratedRpm));
                controls.pause(controls.between(1, 20));
            }
        }
    }

    private boolean steam(OperatorControls controls, double rpm) {
        controls.set(plant("lube_pump"), true);
        controls.set(plant("lock_engaged"), false);
        controls.set(plant("trailing_rpm"), 0);
        controls.pause(PROVING_S);
        controls.command(Command.RESET);
        boolean cool = cool();
        boolean canBeHeld = spec.main() || context.isFitted(ShaftSignals.RUN_PERMIT);
        if (canBeHeld && !flagIs(controls, "permit_closed", true, cool)) {
            pressOn(controls, rpm);
            return false;
        }
        double fromRpm = controls.number(plant("rpm"));
        controls.set(plant("order_rpm"), rpm);
        // With no order the drive lets go, and a stream may keep the shaft turning.
        double closeRpm = CLOSE_RPM + (rpm == 0 ? streamRpm(controls) : 0);
        double withinS = slowestS(controls, rpm - fromRpm) + (rpm == 0 ? COAST_S : SETTLE_S);
        return controls.goal(plant("rpm"), rpm - closeRpm, rpm + closeRpm, withinS, cool) && cool;
    }

    /** A crew that is left without its shaft silences the horn, turns the key, and orders the speed all the same. */
    private void pressOn(OperatorControls controls, double rpm) {
        controls.command(Command.SILENCE);
        turnKey(controls, true);
        controls.pause(1);
        controls.set(plant("order_rpm"), rpm);
        controls.pause(controls.between(1, 30));
        turnKey(controls, false);
    }

    /** Orders speed with no look at the lock, the pump or the alarms, and goes on resetting and ordering. */
    private void runOnRegardless(OperatorControls controls) {
        controls.set(plant("lock_engaged"), controls.chance(0.3));
        controls.set(plant("lube_pump"), controls.chance(0.5));
        turnKey(controls, controls.chance(0.3));
        double rpm = controls.between(0.5 * ratedRpm, ratedRpm);
        for (int left = 1 + controls.pick(4); left > 0; left--) {
            controls.command(controls.chance(0.7) ? Command.RESET : Command.SILENCE);
            controls.set(plant("order_rpm"), controls.chance(0.8) ? rpm : -rpm);
            controls.pause(controls.between(0.1, 90));
        }
        turnKey(controls, false);
    }

    private void turnKey(OperatorControls controls, boolean on) {
        if (hasKey) {
            controls.set(key, on);
        }
    }

    private boolean cool() {
        return bearings.hottestC() < spec.limits().alarmC() - WARM_WITHIN_C;
    }

    /** The fastest that the stream can trail it. */
    private double streamRpm(OperatorControls controls) {
        return controls.number("sea.stream_kn") * rating.trailsRadSPerKn() / Units.RPM;
    }

    private double slowestS(OperatorControls controls, double changeRpm) {
        return SLOWEST * rampS(changeRpm) / controls.number(plant("ramp_scale"));
    }

    private void dwell(OperatorControls controls) {
        List<BarredBand> bands = spec.barredBands().stream()
                .filter(band -> band.toRadS() / Units.RPM < ratedRpm)
                .toList();
        if (bands.isEmpty()) {
            return;
        }
        BarredBand band = bands.get(controls.pick(bands.size()));
        double limitS = spec.limits().dwellS();
        if (steam(controls, Math.rint((band.fromRadS() + band.toRadS()) / 2 / Units.RPM))) {
            controls.goal(
                    device + ".barred_dwell_s",
                    limitS,
                    Double.MAX_VALUE,
                    limitS + SETTLE_S,
                    context.isFitted(ShaftSignals.RPM));
        }
    }

    /** Stops and locks it. Neither a tide nor, where there is a permit, an order given in error may then turn it. */
    private void layUp(OperatorControls controls) {
        double withinS = slowestS(controls, controls.number(plant("rpm"))) + COAST_S;
        double restRpm = 0.1 + streamRpm(controls);
        controls.set(plant("trailing_rpm"), 0);
        controls.set(plant("order_rpm"), 0);
        if (!controls.goal(plant("rpm"), -restRpm, restRpm, withinS, true)) {
            return;
        }
        controls.set(plant("lock_engaged"), true);
        controls.goal(plant("rpm"), -0.1, 0.1, withinS, true);
        controls.set(plant("lube_pump"), controls.chance(0.5));
        controls.pause(REST_S);
        controls.command(Command.RESET);
        boolean seesLock = context.isFitted(ShaftSignals.LOCK_ENGAGED);
        controls.goal("locked", 1, seesLock && cool());
        controls.set(plant("trailing_rpm"), controls.between(0, Math.max(0, 0.3 * ratedRpm - streamRpm(controls))));
        if (seesLock && context.isFitted(ShaftSignals.RUN_PERMIT)) {
            controls.set(plant("order_rpm"), controls.between(0, ratedRpm));
        }
        controls.pause(controls.between(1, 10));
        controls.goal(plant("rpm"), -0.1, 0.1, 0, true);
    }

    /** Stops the pump, or throws the lock in, with the shaft under way. */
    private void blunder(OperatorControls controls, String control, boolean wrong, SignalSpec witness) {
        steam(controls, controls.between(0.1 * ratedRpm, 0.6 * ratedRpm));
        controls.set(plant(control), wrong);
        if (spec.main()) {
            flagIs(controls, "slowed", true, context.isFitted(witness) && context.isFitted(ShaftSignals.SLOWDOWN));
        } else {
            flagIs(controls, "permit_closed", false, context.isFitted(witness));
        }
        controls.pause(controls.between(0.1, 10));
        controls.command(controls.chance(0.5) ? Command.RESET : Command.SILENCE);
    }

    /** A main shaft must take no notice of the deck's stop and keys, but only of its own stop. */
    private void workDeckControls(OperatorControls controls) {
        double rpm = controls.between(0.2 * ratedRpm, 0.5 * ratedRpm);
        boolean steaming = steam(controls, rpm);
        String control =
                "plant.boat." + List.of("estop", "emergency", "service").get(controls.pick(3));
        controls.set(control, true);
        controls.pause(controls.between(0.1, 5));
        double closeRpm = CLOSE_RPM + HUNTS_PER_M * controls.number("sea.wave_m") * rpm;
        controls.goal(plant("rpm"), rpm - closeRpm, rpm + closeRpm, 0, steaming);
        controls.set(control, false);
        if (context.isFitted(StopAndKeys.ESTOP) && controls.chance(0.5)) {
            controls.set(plant("estop"), true);
            controls.pause(controls.between(0.5, 5));
            controls.set(plant("estop"), false);
            controls.pause(1);
        }
    }

    /** Leaves a main shaft's pump off for so long that the bearings may bear the switch out, and trip it. */
    private void runDry(OperatorControls controls) {
        steam(controls, controls.between(0.3 * ratedRpm, ratedRpm));
        controls.set(plant("lube_pump"), false);
        controls.await(Device.FAULT, controls.between(5, 70));
        controls.pause(controls.between(0.1, 5));
        controls.set(plant("lube_pump"), true);
    }

    /** Orders in quick succession, with the commands that must not disturb them. */
    private void changeOrders(OperatorControls controls) {
        for (int left = 2 + controls.pick(4); left > 0; left--) {
            controls.set(plant("order_rpm"), controls.between(-ratedRpm, ratedRpm));
            controls.pause(controls.between(0.1, 6));
            controls.command(controls.chance(0.5) ? Command.STOP : Command.RESET);
        }
    }

    private boolean flagIs(OperatorControls controls, String flag, boolean on, boolean attainable) {
        double level = on ? 1 : 0;
        return controls.goal(plant(flag), level - 0.5, level + 0.5, 1, attainable);
    }

    private double rampS(double changeRpm) {
        return Math.abs(changeRpm) * Units.RPM / spec.physics().rampRadS2();
    }

    private String plant(String name) {
        return "plant." + device + "." + name;
    }
}
