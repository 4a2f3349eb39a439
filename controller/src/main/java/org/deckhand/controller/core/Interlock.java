package org.deckhand.controller.core;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * A condition that must hold. It can refuse actions, guard the steps of a sequence, and be watched at all times.
 * Its reason says whether it latches when it stops a step. Its test must change nothing, because dashboards ask it too.
 */
public final class Interlock {

    private final String title;
    private final Reason reason;
    private final BooleanSupplier test;
    private final boolean defeated;
    private final Stopwatch failing;
    private double failedS;
    private final Setup setup = new Setup();

    /** Filled in while the device is built, and constant from then on. */
    private static final class Setup implements Constant {
        Supplier<String> subject = () -> "";
        DoubleSupplier seen = () -> Double.NaN;
        DoubleSupplier limit = () -> Double.NaN;
        List<String> refuses = List.of();
        double rideS;
        boolean always;
        boolean overridable;
        boolean remoteOnly;
        boolean cutsPower;
    }

    Interlock(String title, Reason reason, BooleanSupplier test, boolean defeated, Stopwatch failing) {
        this.failing = failing;
        this.title = title;
        this.reason = reason;
        this.test = test;
        this.defeated = defeated;
    }

    /** Gives its message the measured value and the limit. */
    public Interlock reading(DoubleSupplier seen, double limit) {
        return reading(seen, () -> limit);
    }

    public Interlock reading(DoubleSupplier seen, DoubleSupplier limit) {
        setup.seen = seen;
        setup.limit = limit;
        return this;
    }

    /** Gives its message a subject, such as a signal's name. The supplier must not build text. */
    public Interlock about(Supplier<String> subject) {
        setup.subject = subject;
        return this;
    }

    /** These actions are refused while it fails. */
    public Interlock refusing(String... actions) {
        setup.refuses = List.of(actions);
        return this;
    }

    /** It latches a fault whenever it fails, and {@code reset} is refused until it holds. */
    public Interlock always() {
        setup.always = true;
        return this;
    }

    /** It rests on boat speed or depth, so {@code override} lifts it. */
    public Interlock overridable() {
        setup.overridable = true;
        return this;
    }

    /** It holds back commands and automatic movements, but not a hand at the gear. */
    public Interlock remoteOnly() {
        setup.remoteOnly = true;
        return this;
    }

    /** The device's power is cut whenever it fails, though no fault latches. */
    public Interlock cuttingPower() {
        setup.cutsPower = true;
        return this;
    }

    /** It counts as holding until its test has failed for this long without a break. */
    public Interlock ridingThrough(double seconds) {
        setup.rideS = seconds;
        return this;
    }

    /** For one that rides through: call at every evaluation. */
    void update() {
        failedS = failing.heldS(!test.getAsBoolean());
    }

    public boolean holds() {
        return defeated || failedS < setup.rideS || test.getAsBoolean();
    }

    public double rideS() {
        return setup.rideS;
    }

    public boolean blocks(boolean override, boolean byHand) {
        return !(override && setup.overridable) && !(byHand && setup.remoteOnly) && !holds();
    }

    /** Why it fails, with the values of this moment. */
    public Finding finding() {
        return new Finding(reason, subject(), seen(), limit());
    }

    public String subject() {
        return setup.subject.get();
    }

    public double seen() {
        return setup.seen.getAsDouble();
    }

    public double limit() {
        return setup.limit.getAsDouble();
    }

    public String title() {
        return title;
    }

    public Reason reason() {
        return reason;
    }

    public List<String> refuses() {
        return setup.refuses;
    }

    public boolean isAlways() {
        return setup.always;
    }

    public boolean isOverridable() {
        return setup.overridable;
    }

    public boolean isRemoteOnly() {
        return setup.remoteOnly;
    }

    /** Only the first fault latches, so one that would have cut the power must do so whatever came before it. */
    public boolean cutsPower() {
        return setup.cutsPower || setup.always && reason.meaning().cutsPower();
    }
}
