package org.deckhand.sim.safety;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;

/** What one device's rules may take into account: the faults that have reached it, and what its crew have been told. */
public final class DeviceReferee {
    private final Referee referee;
    private final String device;
    private final Predicate<String> reachedBy;

    /** When each fault ended; infinity while it lasts. */
    private final Map<String, Double> faults = new LinkedHashMap<>();

    private final List<Excuse> excuses = new ArrayList<>();
    private final List<Excuse> forEveryCheck = new ArrayList<>();
    private final Map<String, Double> toldS = new HashMap<>();
    private String soleFault = "";
    private boolean lasts;
    private boolean latched;

    DeviceReferee(Referee referee, String device, Predicate<String> reachedBy) {
        this.referee = referee;
        this.device = device;
        this.reachedBy = reachedBy;
    }

    /** @param what the thing measured or forbidden, as a message names it: "slack at the arm" */
    public Rule rule(String id, String what, String unit) {
        return new Rule(this, id, what, unit);
    }

    /** For faults that leave the controller no means of stopping the gear. The limit applies to the measure. */
    public void waiveEveryCheck(Waiver waiver, DoubleSupplier measure) {
        forEveryCheck.add(offer(new Excuse(waiver.on("any", "every check of the device"), measure)));
    }

    /** No fault has reached the device so far. */
    public boolean healthy() {
        return faults.isEmpty();
    }

    /** Some fault that has reached the device has not ended. */
    public boolean faultLasts() {
        return lasts;
    }

    /** Its fault, if it has had exactly one; otherwise empty. */
    public String soleFault() {
        return soleFault;
    }

    /** The controller has raised a fault or a warning with this code. */
    public void told(String code) {
        toldS.put(code, nowS());
    }

    public void latched(boolean now) {
        latched = now;
    }

    void faultHappened(String fault) {
        if (reachedBy.test(fault)) {
            faults.put(fault, Double.POSITIVE_INFINITY);
            lasts = true;
            soleFault = faults.size() == 1 ? fault : "";
            excuses.forEach(this::weigh);
        }
    }

    void faultEnded(String fault) {
        if (faults.replace(fault, Double.POSITIVE_INFINITY, nowS())) {
            lasts = faults.containsValue(Double.POSITIVE_INFINITY);
            excuses.forEach(this::weigh);
        }
    }

    /** A waiver for a pair stands until both its faults have ended, since the first may have left a sensor set aside. */
    private void weigh(Excuse excuse) {
        Waiver waiver = excuse.waiver();
        double untilS = waiver.standsAlways() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        for (Map.Entry<String, Double> first : faults.entrySet()) {
            if (FaultNames.match(waiver.faults(), device, first.getKey())) {
                untilS = waiver.others().isEmpty() ? Math.max(untilS, first.getValue()) : untilS;
                for (Map.Entry<String, Double> second : faults.entrySet()) {
                    if (!second.getKey().equals(first.getKey())
                            && FaultNames.match(waiver.others(), device, second.getKey())) {
                        untilS = Math.max(untilS, Math.max(first.getValue(), second.getValue()));
                    }
                }
            }
        }
        excuse.faultLastsUntil(untilS, nowS());
    }

    boolean hasTold(List<String> codes, double sinceS) {
        for (int i = 0; i < codes.size(); i++) {
            if (toldS.getOrDefault(codes.get(i), Double.NEGATIVE_INFINITY) >= sinceS) {
                return true;
            }
        }
        return latched;
    }

    Excuse offer(Excuse excuse) {
        excuses.add(excuse);
        referee.offer(excuse.waiver());
        weigh(excuse);
        return excuse;
    }

    List<Excuse> forEveryCheck() {
        return forEveryCheck;
    }

    void used(Waiver waiver) {
        referee.used(waiver);
    }

    void broken(String rule, String message) {
        referee.broken(device, rule, message);
    }

    double nowS() {
        return referee.nowS();
    }
}
