package org.deckhand.sim.safety;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** Keeps one run's record: whether a fault has happened, the rules broken, and the waivers used. */
public final class Referee {
    private final DoubleSupplier nowS;
    private final List<Rule> rules = new ArrayList<>();
    private final Map<String, List<Waiver>> waivers = new LinkedHashMap<>();
    private final List<Violation> violations = new ArrayList<>();
    private final List<Waiver> used = new ArrayList<>();
    private boolean healthy = true;
    private String soleFault = "";

    public Referee(DoubleSupplier nowS) {
        this.nowS = nowS;
    }

    public Rule rule(String device, String id, String what, String unit) {
        Rule rule = new Rule(device, id, what, unit, this);
        rules.add(rule);
        return rule;
    }

    public void waive(String device, List<Waiver> more) {
        waivers.computeIfAbsent(device, name -> new ArrayList<>()).addAll(more);
    }

    /** A fault counts to the end of the run, because what it did outlasts it. */
    public void faultHappened(String fault) {
        soleFault = healthy || fault.equals(soleFault) ? fault : "";
        healthy = false;
        for (Rule rule : rules) {
            for (Waiver waiver : waivers.getOrDefault(rule.device, List.of())) {
                Waiver before = rule.waiver;
                if (waiver.rule().equals(rule.id)
                        && (before == null || waiver.limit() > before.limit())
                        && waiver.covers(rule.device, fault)) {
                    rule.waiver = waiver;
                }
            }
        }
    }

    /** The run's fault, if it has had exactly one; otherwise empty. */
    public String soleFault() {
        return soleFault;
    }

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
        return waivers.values().stream().flatMap(List::stream).distinct().toList();
    }

    public List<Waiver> waiversUsed() {
        return List.copyOf(used);
    }

    void broken(Rule rule, String message) {
        violations.add(new Violation(nowS.getAsDouble(), rule.device, rule.id, message));
    }

    void used(Waiver waiver) {
        if (!used.contains(waiver)) {
            used.add(waiver);
        }
    }
}
