package org.deckhand.controller.parts;

import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Defence;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.signal.SignalSpec;

/**
 * Whether a driven device is awake. Deck switches get wet and close by themselves, so gear that nobody is using has no
 * power, and its switches move nothing. It wakes only on what no single failed wire can keep up: an edge, never a level.
 * Nor can one switch keep it awake, since a chafed wire can close again and again. With no {@code sleep_s} it never sleeps.
 */
public final class Sleep {
    public static final SignalSpec ENABLE =
            SignalSpec.digitalIn("enable").filtered(30, 30).optional("");

    /** A skipper may have to anchor at any speed, so gear that is woken at speed stays awake for this long. */
    private static final double AT_SPEED_S = 60;

    /** Gear that has just been woken is wanted, so one false reading of speed must not send it back to sleep. */
    private static final double JUST_WOKEN_S = 5;

    /** Presses of one switch count as use for this long, unless the other switch or a wake shows that somebody is there. */
    private static final double ONE_SWITCH_S = 300;

    /** No hand gives one switch this many presses, for longer than the gear would have stayed awake, and never touches the other. */
    private static final int CHAFED_PRESSES = 20;

    /** What moves this soon after a press is that press's doing. */
    private static final double RUN_ON_S = 5;

    private static final double CHIRP_S = 0.15;

    /** How long the advice on waking stands after a press. */
    private static final double ADVICE_S = 30;

    private final double sleepS;
    private final boolean sleepsUnused;
    private final boolean sleepsAtSpeed;
    private final SpeedLimit speed;
    private final StopAndKeys keys;
    private final WatchdogPower power;
    private final LocalSwitches switches;
    private final Input enable;
    private final WakeGesture gesture;
    private final Gauge asleep;
    private final Gauge awake;
    private final Warning advice;
    private final Warning chafed;
    private final Stopwatch unused;
    private final Stopwatch sinceWake;
    private final Stopwatch sincePress;
    private final Stopwatch oneSwitchFor;
    private final Stopwatch sinceHeld;

    /** The action of the switch that alone has been pressed since the last wake; empty if neither has. */
    private String oneSwitch = "";

    private int presses;
    private double reprieveS;
    private boolean keyTurned = true;

    /** @param sleepS infinite for a device that never sleeps */
    public Sleep(
            DeviceContext context,
            double sleepS,
            SpeedLimit speed,
            StopAndKeys keys,
            WatchdogPower power,
            LocalSwitches switches) {
        this.sleepS = sleepS;
        sleepsUnused = sleeps() && context.has(Defence.SLEEP);
        sleepsAtSpeed = sleeps() && context.has(Defence.SLEEP_AT_SPEED);
        this.speed = speed;
        this.keys = keys;
        this.power = power;
        this.switches = switches;
        enable = context.button(ENABLE);
        gesture = switches.gesture(context);
        asleep = context.memory("asleep", 0);
        asleep.set(asleep.on() && sleeps());
        awake = context.flag("awake");
        awake.set(!asleep.on());
        advice = context.warning(
                CommonReason.ASLEEP,
                (enable.fitted() ? "press enable, " : "")
                        + (switches.bothFitted() ? "tap one switch and then the other, " : "")
                        + (enable.fitted() || switches.bothFitted() ? "or " : "") + "send wake");
        chafed = context.warning(CommonReason.SWITCH_CHAFED, "");
        unused = context.stopwatch();
        sinceWake = context.stopwatch();
        sincePress = context.stopwatch();
        oneSwitchFor = context.stopwatch();
        sinceHeld = context.stopwatch();
    }

    public boolean sleeps() {
        return Double.isFinite(sleepS);
    }

    public boolean asleep() {
        return asleep.on();
    }

    /** Call at the start of each evaluation. A switch that is on already does not count once the gear is awake. */
    public void listen() {
        boolean byKey = keys.emergencyKey() && !keyTurned;
        keyTurned = keys.emergencyKey();
        boolean byHand = gesture.completed(asleep()) || enable.rose() && enable.known();
        if (byHand && asleep()) {
            switches.disarm();
        }
        if (byHand || byKey) {
            wake();
        }
        String pressed = switches.pressed();
        if (pressed != null && !pressed.equals(oneSwitch)) {
            oneSwitch = pressed;
            oneSwitchFor.restart();
            presses = 0;
        }
        presses += pressed != null && presses < CHAFED_PRESSES ? 1 : 0;
        // Gear that must stay awake, such as a thruster that the switch has itself unlocked, would be inched on for
        // ever.
        chafed.set(!asleep()
                && presses == CHAFED_PRESSES
                && oneSwitchFor.seconds() > ONE_SWITCH_S + sleepS
                && (chafed.active() || pressed != null));
        if (chafed.active() && pressed != null) {
            switches.disarm();
        }
        if (switches.anyHeld()) {
            sinceHeld.restart();
        }
    }

    /**
     * Call at the end of each evaluation.
     *
     * @param used it is moving, or is about to for a command
     * @param mayRest it has nothing in hand, and need not stay ready
     */
    public void settle(boolean used, boolean mayRest, boolean stowed) {
        if (used && !byOneSwitchAlone()) {
            unused.restart();
        }
        boolean reprieved = sinceWake.seconds() < reprieveS;
        if (mayRest
                && !reprieved
                && (sleepsUnused && unused.seconds() >= sleepS || sleepsAtSpeed && stowed && speed.exceeded())) {
            fallAsleep();
        }
        advice.set(advice.active() && asleep() && sincePress.seconds() < ADVICE_S);
    }

    private boolean byOneSwitchAlone() {
        return !oneSwitch.isEmpty() && sinceHeld.seconds() < RUN_ON_S && oneSwitchFor.seconds() > ONE_SWITCH_S;
    }

    public void wake() {
        oneSwitch = "";
        presses = 0;
        reprieveS = speed.exceeded() ? AT_SPEED_S : asleep() ? JUST_WOKEN_S : 0;
        if (asleep()) {
            power.proveAgain();
        }
        asleep.set(false);
        awake.set(true);

        sinceWake.restart();
        unused.restart();
    }

    public void fallAsleep() {
        asleep.set(true);
        awake.set(false);
    }

    /** Somebody has worked a control of the sleeping gear, and must be told how to wake it. */
    public void pressed() {
        advice.set(true);
        sincePress.restart();
    }

    public boolean chirping() {
        return advice.active() && sincePress.seconds() < CHIRP_S;
    }
}
