package org.deckhand.sim.fmea;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.profile.SafetyGear;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.sim.device.Drill.Advice;
import org.deckhand.sim.safety.FaultNames;

/** The hardware that would close what a fault does. The machine's own advice comes first, then that for any wire or chip. */
final class HardwareAdvice {
    private static final String[] WELDS = {"*.welded", "stuck-*valve"};

    private final String device;
    private final List<Advice> all;

    HardwareAdvice(Profile profile, String device, List<Advice> own) {
        this.device = device;
        Predicate<SignalSpec> lacks =
                spec -> profile.signals().find(device, spec.name()).isEmpty();
        all = new ArrayList<>(own);
        if (SafetyGear.WATCHDOG.lackedBy(profile.boat().find(device).orElseThrow(), profile.signals())) {
            String stop = SafetyGear.ESTOP.lackedBy(profile.boat().find(device).orElseThrow(), profile.signals())
                    ? ", and an emergency stop in series with it"
                    : "";
            add(
                    "The watchdog relay that the profile goes without" + stop
                            + ". Until then, the breaker within reach.",
                    "*.welded",
                    "controller.*");
        }
        add(
                lacks.test(WatchdogPower.POWER_ON)
                        ? "power_on, which proves the relay at each start and wake."
                        : "A second relay in series. Each start and wake proves this one.",
                "watchdog.welded");
        add(
                "A spare watchdog relay, and a way to work the gear by hand.",
                "heartbeat.*",
                "power_cut.welded",
                "power_on.*");
        add("A trial at each service. The watchdog relay stands behind it.", "power_cut.*");
        add("A second sounder, and a trial at each start.", "boat.horn.*");
        add(
                lacks.test(WatchdogPower.POWER_CUT)
                        ? "power_cut, which ends the movement at once. A second contactor or valve in series prevents it."
                        : "A second contactor or valve in series, and a spare.",
                WELDS);
        add("A spare contactor or valve, and a way to work it by hand.", "*.dead");
        add(
                "A sealed switch with a second contact in series, such as one in its cover.",
                "switch_*.stuck-on",
                "switch_*.chatter",
                "switch_*.intermittent-on");
        add("A second pair of switches, or a remote.", "switch_*", "enable.*");
        add(
                "A sealed button with a spare, and a way to work the gear by hand.",
                "*estop.stuck-on",
                "*estop.chatter",
                "*estop.intermittent-on");
        add(
                "A stop with two monitored contacts, and a trial of it at each start. Its power contact works without the controller.",
                "*estop*");
        add(
                "A key or button with two contacts, and a trial of it at each service.",
                "*emergency.*",
                "*service.*",
                "boat.reset_button.*");
        add("A second instrument on the boat's network.", "boat.depth.lost", "boat.speed.lost");
        add("The Pi's own pins for the signals that the gear cannot do without.", "bus.*", "chip.*");
        add("A clean supply for the computer. The watchdog relay stops the gear.", "controller.*");
        add(
                "A second, independent switch or a changeover contact, and a trial of it at each service.",
                "*.stuck-on",
                "*.stuck-off",
                "*.chatter",
                "*.intermittent-o*");
        add(
                "A second sensor of the same quantity, and a check against a gauge at each service.",
                "*.open",
                "*.shorted",
                "*.frozen",
                "*.drift",
                "*.jump");
        add("Sealed connectors, and cables that are held against chafe.", "*.intermittent");
    }

    private void add(String hardware, String... faults) {
        all.add(Advice.of(hardware, faults));
    }

    /** Empty if there is none. */
    String on(String fault) {
        return all.stream()
                .filter(advice -> FaultNames.match(advice.faults(), device, fault))
                .map(Advice::hardware)
                .findFirst()
                .orElse("");
    }
}
