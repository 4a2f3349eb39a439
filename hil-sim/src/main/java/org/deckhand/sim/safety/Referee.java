package org.deckhand.sim.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;

/** Keeps one run's record: the rules broken and the waivers used. Each device is judged by the faults that reach it. */
public final class Referee {
    private final DoubleSupplier nowS;
    private final List<DeviceReferee> devices = new ArrayList<>();
    private final List<Violation> violations = new ArrayList<>();
    private final List<Waiver> offered = new ArrayList<>();
    private final List<Waiver> used = new ArrayList<>();
    private boolean healthy = true;

    public Referee(DoubleSupplier nowS) {
        this.nowS = nowS;
    }

    /** @param reachedBy whether the fault of this name can affect the device */
    public DeviceReferee judge(String device, Predicate<String> reachedBy) {
        DeviceReferee judge = new DeviceReferee(this, device, reachedBy);
        devices.add(judge);
        return judge;
    }

    public void faultHappened(String fault) {
        healthy = false;
        devices.forEach(device -> device.faultHappened(fault));
    }

    /** Its waivers lapse soon after. It still counts as a fault of the run, because what it did outlasts it. */
    public void faultEnded(String fault) {
        devices.forEach(device -> device.faultEnded(fault));
    }

    /** No device has had a fault. */
    public boolean healthy() {
        return healthy;
    }

    public boolean clean() {
        return violations.isEmpty();
    }

    public List<Violation> violations() {
        return List.copyOf(violations);
    }

    /** The whole table, each waiver once. */
    public List<Waiver> waivers() {
        return offered.stream().distinct().toList();
    }

    public List<Waiver> waiversUsed() {
        return List.copyOf(used);
    }

    double nowS() {
        return nowS.getAsDouble();
    }

    void broken(String device, String rule, String message) {
        violations.add(new Violation(nowS(), device, rule, message));
    }

    void offer(Waiver waiver) {
        offered.add(waiver);
    }

    void used(Waiver waiver) {
        if (!used.contains(waiver)) {
            used.add(waiver);
        }
    }
}
