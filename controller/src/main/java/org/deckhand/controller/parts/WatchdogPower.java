package org.deckhand.controller.parts;

import org.deckhand.controller.core.Defence;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.Part;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.signal.OutputRole;
import org.deckhand.controller.signal.SignalSpec;

/**
 * The heartbeat that holds a device's watchdog relay, and the checks on what that relay does. The relay feeds every
 * output, so letting it drop is the one way to stop gear that no longer obeys. That takes a quarter of a second, and
 * {@code power_cut}, where it is fitted, opens the circuit at once.
 *
 * <pre>
 * state      heartbeat   power_cut   ends when
 * testing    off         off         power_on reads off, which proves that the relay itself can open
 * available  on          off         the power is withheld, or the device sleeps
 * withheld   off         on          somebody asks for a movement. A reset or a restart is not enough
 * unwanted   off         on          the device wakes
 * </pre>
 *
 * <p>Every start and every wake goes through testing. Where {@code power_on} is fitted, power that stays off with the
 * heartbeat running is {@link #missing}, and power that stays on without it is {@link #stuck}.
 */
public final class WatchdogPower implements Part {
    public static final SignalSpec HEARTBEAT =
            SignalSpec.digitalOut("heartbeat").as(OutputRole.HEARTBEAT).onNativePin();

    public static final SignalSpec POWER_ON = SignalSpec.digitalIn("power_on")
            .optional("a watchdog relay that is stuck, or a lost supply, is not noticed");

    public static final SignalSpec POWER_CUT = SignalSpec.digitalOut("power_cut")
            .as(OutputRole.CUT)
            .optional("a welded output runs for a quarter of a second after it is found");

    /** Longer than the relay takes to pick up, or to drop after the last beat. */
    private static final double RELAY_S = 0.6;

    /** By this long after the last beat, a sound relay has dropped. */
    private static final double DROP_S = 0.3;

    /** Time for a relay to close, and for power_on to show it. */
    private static final double PICK_UP_S = 0.06;

    /** A test of the relay that has no result by now has failed, so that no command waits for it without end. */
    private static final double TEST_S = 1.5;

    private final boolean withholds;
    private final boolean cuts;
    private final boolean tests;
    private final StopAndKeys keys;
    private final Output heartbeat;
    private final Output cut;
    private final Input powerOn;
    private final SensorDoubt doubt;
    private final Gauge withheld;
    private final Stopwatch beating;
    private final Stopwatch absent;
    private final Stopwatch unwanted;
    private final Stopwatch open;
    private final Stopwatch inTest;
    private boolean testing;
    private boolean chatters;
    private boolean setAside;
    /** power_on is set aside only for a hand's try, which has yet to show that there is power. */
    private boolean onTrial;

    private boolean proven;
    private boolean on;
    private double absentS;
    private boolean missing;
    private boolean patient;
    private boolean stuck;

    /** The power is withheld only as a precaution. */
    private boolean inCase;

    /** @param drives it feeds gear that can run away, and not a contact that only lets another machine run */
    public WatchdogPower(DeviceContext context, StopAndKeys keys, boolean drives) {
        this.keys = keys;
        heartbeat = context.output(HEARTBEAT);
        cut = context.output(POWER_CUT);
        powerOn = context.input(POWER_ON);
        withholds = !drives || !heartbeat.fitted() || context.has(Defence.POWER_OFF);
        cuts = cut.fitted() && context.has(Defence.POWER_CUT);
        tests = !powerOn.fitted() || context.has(Defence.RELAY_TEST);
        doubt = new SensorDoubt(context, powerOn);
        withheld = context.memory("power_withheld", 0);
        beating = context.stopwatch();
        absent = context.stopwatch();
        unwanted = context.stopwatch();
        open = context.stopwatch();
        inTest = context.stopwatch();
        if (powerOn.fitted()) {
            context.ridesThrough("`power_on` differing from the heartbeat", RELAY_S);
            context.ridesThrough("a test of the watchdog relay that gives no result", TEST_S);
        }
        context.fit(this);
    }

    @Override
    public void sense() {

        chatters = powerOn.chattering() && (chatters || Math.min(heartbeat.steadyS(), cut.steadyS()) > RELAY_S);
        setAside &= !powerOn.on();
        doubt.set(setAside || chatters);

        boolean blind = !powerOn.fitted() || doubt.active();
        boolean expected = heartbeat.on() && !keys.estop();
        boolean readsOff = powerOn.known() && !powerOn.on();
        // An open emergency stop would hide a weld, and so would power_cut.
        boolean alone = readsOff && !keys.estop() && !cut.on();
        double aloneS = open.heldS(alone);
        proven |= blind || !tests || alone && (!cut.fitted() || aloneS >= 2 * PICK_UP_S);
        absentS = absent.heldS(expected && readsOff);
        double beatingS = beating.heldS(expected);
        boolean established = on && beatingS > RELAY_S;
        missing = absentS > (missing ? 0 : established && !patient ? LimitSwitches.BLINK_AT_REST_S : RELAY_S);
        patient = false;
        stuck = unwanted.heldS(!expected && !inCase && powerOn.on() && powerOn.known()) > RELAY_S;
        stuck |= inTest.heldS(testing && !keys.estop()) > TEST_S;

        on = expected && !missing && (on || powerOn.on() || blind && beatingS >= PICK_UP_S);
    }

    /**
     * Works the heartbeat and {@code power_cut} for this evaluation.
     *
     * @param forced the emergency key wants power, whatever is wrong
     */
    public void supply(boolean wanted, boolean forced) {
        boolean allowed = wanted && !withheld.on();
        boolean beat = forced || allowed && proven;
        testing = allowed && !proven && heartbeat.steadyS() >= DROP_S;
        heartbeat.set(beat);
        cut.set(cuts && (keys.estop() || !beat && !testing));
    }

    /** The relay must be seen to open again before it is next closed. */
    public void proveAgain() {
        proven = false;
        open.restart();
    }

    /** The relay may have dropped while the loop stood still. Give it time to pick up again. */
    public void allowForStall() {
        absent.restart();
        inTest.restart();
        beating.restart();
        on = false;
    }

    /** Call at every evaluation in which the gear would soon show a real loss of power, so that it has time to {@link #vouch}. */
    public void awaitEvidence() {
        patient = true;
    }

    /** The gear is seen to work under power. If power_on denies that, it is set aside. */
    public void vouch() {
        onTrial = false;
        if (absentS > DROP_S || missing) {
            setAside = true;
            doubt.set(true);
            missing = false;
        }
    }

    /** A hand is about to try the gear with the power missing, so power_on is set aside until {@link #endTry}. */
    public void beginTry() {
        if (missing) {
            vouch();
            onTrial = true;
        }
    }

    /** A try that has not shown the gear to work says nothing against power_on, which is then believed again. */
    public void endTry(boolean worked) {
        setAside &= worked || !onTrial;
        onTrial = false;
    }

    /** Keeps the power off, through a reset and a restart too, until somebody asks for a movement. */
    public void withhold() {
        inCase = false;
        withheld.set(withholds);
    }

    /**
     * The same, with no sign that anything is wrong. A power_on that stays on is then left for the next wake to find, since
     * latching it now would strand gear that is part-way.
     */
    public void withholdInCase() {
        inCase |= !withheld.on();
        withheld.set(withholds);
    }

    public void release() {
        inCase = false;
        withheld.set(false);
    }

    /** The relay is closed, so an output that is asked for takes effect. A blink of power_on does not end this. */
    public boolean on() {
        return hasRelay() ? on : !keys.estop();
    }

    /** Without one, the outputs always have power, and nothing can take it away. */
    public boolean hasRelay() {
        return heartbeat.fitted();
    }

    public boolean missing() {
        return missing;
    }

    public boolean stuck() {
        return stuck;
    }
}
