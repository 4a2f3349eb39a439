package org.deckhand.sim.device.shaft;

import java.util.List;
import java.util.function.Consumer;
import org.deckhand.controller.device.shaft.ShaftSpec;
import org.deckhand.controller.parts.StopAndKeys;
import org.deckhand.mechanics.Units;
import org.deckhand.sim.device.Drill;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.PlantContext;
import org.jspecify.annotations.Nullable;

/** Runs a shaft ahead and astern from the bridge, and lays it up. */
final class ShaftDrill implements Drill {
    private static final double CRUISING_SHARE = 0.8;
    private static final double ASTERN_SHARE = -0.3;

    /** A ship that has been slowed to this share of her order can still be steered. */
    private static final double STEERAGE_SHARE = 0.25;

    private static final double TRAILING_SHARE = 0.25;
    private static final double EXERCISE_S = 10;

    /** Long enough for a bearing to warm, and for its sensor to be compared with the others. */
    private static final double PASSAGE_S = 300;

    private static final double LONGEST_PASSAGE_S = 4 * 3600;
    private static final double LOOK_S = 10;
    private static final int EASING_LOOKS = 5;
    private static final String HOTTEST = "hottest_bearing_c";
    private static final double COAST_S = 120;

    private final PlantContext context;
    private final ShaftSpec spec;
    private final double ratedRpm;
    private final DriveContacts contacts;

    /** A locked shaft sounds the bridge's alarm with nothing wrong. */
    private boolean laidUp;

    ShaftDrill(PlantContext context, DriveContacts contacts) {
        this.contacts = contacts;
        this.context = context;
        spec = (ShaftSpec) context.spec();
        ratedRpm = Rating.of(spec.design()).rpm();
    }

    @Override
    public List<List<Consumer<OperatorControls>>> exercises() {
        return List.of(
                List.of(controls -> steam(controls, CRUISING_SHARE, EXERCISE_S)),
                List.of(controls -> steam(controls, ASTERN_SHARE, EXERCISE_S)),
                List.of(this::layUp));
    }

    /** A tide then pulls at the propeller, which tries the lock. */
    private void layUp(OperatorControls controls) {
        laidUp = true;
        controls.set(key("lock_engaged"), true);
        controls.set(key("trailing_rpm"), Math.rint(TRAILING_SHARE * ratedRpm));
    }

    @Override
    public @Nullable String wiredAlarm() {
        return contacts.bridgeAlarm() && !laidUp ? "bridge-alarm" : null;
    }

    @Override
    public List<Means> means() {
        return spec.main() ? List.of(Means.COMMANDS) : List.of(Means.COMMANDS, Means.KEY);
    }

    @Override
    public boolean work(OperatorControls controls, Means means) {
        if (means == Means.KEY) {
            controls.set(context.isFitted(StopAndKeys.EMERGENCY) ? key("emergency") : "plant.boat.emergency", true);
        }
        controls.set(key("trailing_rpm"), 0);
        controls.set(key("lock_engaged"), false);
        controls.pause(1);
        laidUp = false;
        boolean ran = steam(controls, CRUISING_SHARE, means == Means.KEY ? EXERCISE_S : PASSAGE_S);
        if (ran && means != Means.KEY) {
            steamWhileHeating(controls);
        }
        controls.set(key("order_rpm"), 0);
        controls.goal(key("rpm"), -0.1, 0.1, COAST_S, false);
        return ran;
    }

    /** A sound bearing warms ever more slowly. One that does not is run on, slowed or not, until the shaft is stopped. */
    private void steamWhileHeating(OperatorControls controls) {
        ShaftSpec.Physics physics = spec.physics();
        double soundShare = StrictMath.exp(-LOOK_S * physics.coolingWM2K() / physics.heatCapacityJM2K());
        double riseC = rise(controls);
        int soundLooks = 0;
        // A slowdown eases the rise once, so a few looks in a row must show it easing.
        for (double s = 0; s < LONGEST_PASSAGE_S && soundLooks < EASING_LOOKS; s += LOOK_S) {
            double beforeC = riseC;
            riseC = rise(controls);
            soundLooks = riseC > 0 && riseC > beforeC * (1 + soundShare) / 2 ? 0 : soundLooks + 1;
        }
    }

    private double rise(OperatorControls controls) {
        double fromC = controls.number(key(HOTTEST));
        controls.pause(LOOK_S);
        return controls.number(key(HOTTEST)) - fromC;
    }

    private boolean steam(OperatorControls controls, double share, double forS) {
        double rpm = Math.rint(share * ratedRpm);
        controls.set(key("order_rpm"), rpm);
        controls.pause(Math.ceil(Math.abs(rpm) * Units.RPM / spec.physics().rampRadS2()));
        for (double s = 0; s < forS; s += EXERCISE_S) {
            controls.pause(EXERCISE_S);
            if (controls.number(key("rpm")) / rpm < STEERAGE_SHARE) {
                return false;
            }
        }
        return true;
    }

    /** Nothing of it stands outside the hull. */
    @Override
    public boolean isStowed(OperatorControls controls) {
        return true;
    }

    /** The bridge drives it, and the controller cannot. */
    @Override
    public List<MovingPart> parts() {
        return List.of();
    }

    @Override
    public List<Advice> advice() {
        return List.of(
                Advice.of("A local thermometer on each bearing, read on the engineer's round.", "*_c.*"),
                Advice.of("A standby pump or cooler.", "lost-lubrication", "lost-cooling"),
                Advice.of("Oil samples and a wear-down gauge, to find it early.", "wiped-bearing"),
                Advice.of("The drive's own overspeed trip.", "runaway"),
                Advice.of("A brake or a second lock, and a trial of the lock in a stream.", "slipping-lock"),
                Advice.of(
                        "A second contact from the drive that reports its state, and a trial at each service.",
                        "trip.*",
                        "slowdown.*",
                        "healthy.*",
                        "run_permit.welded"),
                Advice.of(
                        spec.main()
                                ? "The drive's own override of its trip."
                                : "The outputs of a main shaft, with which no such fault stops it.",
                        "run_permit.*",
                        "heartbeat.*",
                        "bus.*",
                        "estop.stuck-on",
                        "boat.estop.stuck-on",
                        "lube_ok.stuck-off",
                        "lock_engaged.stuck-on"));
    }

    private String key(String name) {
        return "plant." + context.name() + "." + name;
    }
}
