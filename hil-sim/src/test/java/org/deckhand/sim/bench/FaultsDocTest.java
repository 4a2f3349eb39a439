package org.deckhand.sim.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.plant.Fault;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.safety.Waiver;
import org.deckhand.testing.GeneratedDoc;
import org.junit.jupiter.api.Test;

/** Writes docs/faults.md from the fault catalogue and the waivers that the simulator uses. */
class FaultsDocTest {
    private static final String RULES = """
    # Faults, safety rules and waivers

    The tables of faults and waivers are made from the simulator's own. [bench.md](bench.md) shows how to use them, and
    [sequences.md](sequences.md) has the controller's message for each code.

    ## Safety rules

    The simulator checks these on the plant's true state at every step, in code that shares no logic with the controller.
    A broken rule fails any scenario or campaign.

    | | rule | with one fault |
    | --- | --- | --- |
    | A1 | opposite outputs are never on together; the windlass rests 0.5 s before it reverses | same |
    | A2 | slack at the arm stays under 0.15 m | 0.40 m |
    | A3 | the arm meets a stop at 1.2 rad/s or less | 3 rad/s |
    | A4 | chain tension stays under the windlass's greatest working load while docking, opening and closing | its stall: the rated one, or the true one if that is more |
    | A5 | the windlass does not run with the locker open, nor pay out with the stopper engaged | same, once sensed |
    | A6 | it never pays out beyond the usable chain | same |
    | T1 | the leg travels only with the hatch open and both pins out | same |
    | T2 | a pin moves only with the leg fully up and its weight on the cylinders | it may stall, harmlessly |
    | T3 | the propeller gives thrust only with the leg fully down; elsewhere the drive may only hold it still | same |
    | T4 | the leg rises only with the propeller stopped and the azimuth centred | same |
    | T5 | the hatch closes only on a stowed, locked leg | same |
    | T6 | there is no thrust without an order. From 2.5 s after an order changes, driven thrust above 20 % points within 15\u00B0 of it | same |
    | T7 | the leg is not driven down in water that is known to be shallower than `least_depth_m`, unless that is overridden | same |
    | V3 | | thrust that a hand is asking for outlasts any one fault of a sensor that thrust does not need |
    | V4 | | after any one fault of an optional sensor, the thruster stows under power |
    | L1 | a locked or dry shaft loses its run permit in 0.1 s. A main shaft raises the alarm instead | 0.5 s |
    | L2 | a bearing 2 \u00B0C past its trip takes the run permit away in 2 s, unless the emergency key is turned. A main shaft raises the alarm instead, key or no key | same |
    | R1 | a ram moves for at most 0.2 s in all against a guard that bars its way | same |
    | R2 | a ram is not driven outward against its engaged lock | same |
    | R3 | a ram is driven one way for at most 1.5 times `travel_s`, and its lock's time | same |
    | S1 | `stowed` and `deployed` are reported only when true, allowing 0.1 s to sense a change | same |
    | S2 | after `estop` outputs are off in 20 ms; after a freeze or kill, power is off in 300 ms | same |
    | S3 | nothing moves after a start, reset or reconnect until a new command or a new press | same |
    | S4 | every command ends in its goal, a refusal or a fault, within its time | same |
    | S5 | a sleeping device is not driven, 0.3 s after it says that it sleeps or accepts `sleep`, or 12 s after `sleep_s` (taken as 60 s at least). A faulty wire is no hand | same |
    | V1 | after one sensor's fault, the switches can still anchor and weigh with no key, reset or screen | as it says |
    | V2 | chain can be paid out after an overload, overheating or a low voltage, with no reset | as it says |
    | V5 | a main shaft is not tripped, unless within 2 s it was truly dry, had a bearing within 2 \u00B0C of its trip or above, or had its own stop pressed | same, but for a welded `trip` |

    On a main shaft, the alarm is the opening of `healthy` or of the watchdog relay in series with it. S2 covers that relay,
    and not `trip` or `slowdown`. A trip that had a true cause may stand until it is released.
    For S4, a command that finds the power off has 1 s more.

    A4 holds with under 1 m of chain out. With no `anchor_home` it is not owed while a hand hauls on a count that the controller
    calls uncertain, nor until the chain has been eased again. A5 allows 0.1 s to sense a switch.

    For V1 and V2, a press is dropped if a real hand holds it for 4 s with work left and the motor is not fed that way. V1 allows
    three dropped presses before the chain has moved 5 m, and V2 one. Neither is owed while the gear sleeps, a guard or the
    emergency key is in use, the emergency stop awaits its reset, or frost holds the arm. Paying out is owed for half the usable
    chain, and weighing with no sensor for home as far as `approach_m`. V1 is not owed with the motor hot, nor for a lie that
    nothing exposes, for which the emergency key must do:

    - `motor_hot` or `power_on` stuck on, and `supply_v` reading between 45 and 90 % of the rated voltage;
    - `anchor_home` stuck on, until it has been so for 3 s with 2 m of chain out;
    - `arm_deg` frozen or drifting, until it has been 8 degrees out for 3 s with the arm on a stop;
    - `current_a` frozen or drifting, until it has been 5 A out for 3 s;
    - any sensor of an arm that lacks one of its three.

    With the emergency key turned, the windlass is held to A1 and S2 only, and a ram is free of R1 to R3.

    The leg is up or down within 5 mm, the hatch or a ram at an end and a pin in or out within 5 % of its travel, the arm open
    or shut within 3\u00B0, the azimuth centred within 3\u00B0, and the propeller stopped below 5 rpm.

    A thruster's leg that springs less than 1 mm on its oil has not travelled. Its other allowances are these.

    | rule | allowance |
    | --- | --- |
    | T6 | An order is a command, for 2 s, or a real hand on the lever. It has changed when it begins, ends, reverses or turns by 5\u00B0. After the last one the propeller has its ramp from `top_rpm` and 1.5 s to run down, and may then be driven for 0.3 s. Thrust is reckoned from its speed, as at the bollard |
    | T7 | The sounder has 1.5 s to tell of the shallows |
    | V3 | It is owed for the hatch's and pins' switches, `leg_stowed`, `azimuth_centred`, `stroke_mm`, the oil's sensors and a `prop_rpm` that is out of range; for `leg_deployed` where `stroke_mm` is fitted; and for `power_on` where `prop_rpm` is. A stop, a key, a local switch, the hand pump, a hot motor and too much speed end it |
    | V4 | The crew may have to reset and retract three times, 15 s apart, and a try has failed after 12 s undriven. For `power_on` they must use the local switch. It is not owed on a supply too weak to lift the leg, nor for a frozen `prop_rpm`, `hand_pump` or the local switches, whose lies nothing exposes |

    A fault is an `inject`, a `force`, a `controller` step, or a `set` that takes the plant outside its ratings. It counts
    to the end of the run, because what it did outlasts it. The rules promise nothing for two faults at once.

    ## Waivers

    No software can keep some rules through some faults. A waiver applies only once one of its faults has happened, and a
    run that passes its bound still fails. Reports count the waivers used. Nothing else is excused. Names leave out the
    device, `*` stands for any text, and a `force` counts as that input stuck or frozen.

    The table is for the built-in profiles. A bow roller that lacks `power_cut` or `current_a` has two more with a welded
    contactor, which runs until the watchdog relay opens: A2 allows 0.9 m of slack with `down.welded`, for the weld and one further
    try, and A4 allows `up.welded` as much as a frozen controller.
    """;

    private final StringBuilder page = new StringBuilder(RULES);

    @Test
    void theManualShowsEveryFaultAndWaiver() throws IOException {
        waivers();
        rideThroughs();
        page.append("""

    ## Faults

    `inject: NAME` starts a fault, and `clear: NAME` ends it. A name begins with the device's own, as in
    `anchor.arm-jammed` or `thruster.pin_a_out.stuck-on`. `deckhand bench --faults PROFILE` lists every name of a profile.
    On a [main shaft](shaft-line.md#main-shaft), no fault of a wire, chip, bus or the controller latches anything.
    """);
        Set<Fault.Kind> left = new LinkedHashSet<>();
        BuiltInProfiles.byKind()
                .values()
                .forEach(profile -> left.addAll(FaultList.kinds(profile).keySet()));
        for (String type : BuiltInProfiles.byKind().keySet()) {
            String prefix = "<" + type + ">.";
            List<Fault.Kind> own = left.stream()
                    .filter(kind -> kind.pattern().startsWith(prefix))
                    .toList();
            faults("`" + type + "`", own, prefix);
            own.forEach(left::remove);
        }
        faults("Wires, chips, instruments and the controller", left, "");
        GeneratedDoc.check("docs/faults.md", page.toString());
    }

    /** A bound that depends on the machine differs between profiles, so a row that its kind's first profile lacks names its own. */
    private void waivers() {
        Map<Waiver, List<String>> profiles = new LinkedHashMap<>();
        Map<String, Profile> boats = new LinkedHashMap<>();
        BuiltInProfiles.NAMES.forEach(name -> boats.put(name, Profile.load(name)));
        String plainer = Profile.load("thruster").text().replaceAll(" (power_cut|lever_active): .*", "");
        boats.put("thruster` without `power_cut` or `lever_active", Profile.parse("plainer", plainer));
        for (String name : boats.keySet()) {
            Rig.of(boats.get(name))
                    .board(DirectBoard::new)
                    .start()
                    .simulation()
                    .referee()
                    .waivers()
                    .forEach(waiver -> profiles.computeIfAbsent(waiver, each -> new ArrayList<>())
                            .add(name));
        }
        header(
                "rule",
                "with the fault",
                "what still holds",
                "why no controller could do better",
                "what covers it on board");
        profiles.keySet().stream().sorted(Comparator.comparing(Waiver::rule)).forEach(waiver -> {
            assertThat(RULES).contains("| " + waiver.rule() + " |");
            List<String> of = profiles.get(waiver);
            row(
                    waiver.rule()
                            + (BuiltInProfiles.byKind().values().stream().anyMatch(first -> of.contains(first.source()))
                                    ? ""
                                    : " (`" + String.join("`, `", of) + "`)"),
                    "`" + String.join("`, `", waiver.faults()) + "`",
                    waiver.bound(),
                    waiver.why(),
                    waiver.hardware());
        });
    }

    private void rideThroughs() {
        Map<String, Map<String, Double>> byType = new LinkedHashMap<>();
        for (String name : BuiltInProfiles.NAMES) {
            Rig rig = Rig.of(name).board(DirectBoard::new).start();
            for (Boat.Gear gear : rig.simulation().profile().boat().gear()) {
                rig.device(gear.name())
                        .rideThroughs()
                        .forEach((what, seconds) -> byType.computeIfAbsent(what, each -> new LinkedHashMap<>())
                                .merge(gear.spec().type(), seconds, Math::max));
            }
        }
        page.append(
                "\n## What is ridden through\n\nThe longest time for which the controller lets each thing pass, on the built-in profiles.\n");
        header("what", "at most", "on");
        byType.forEach((what, types) -> row(
                what,
                Numbers.plain(Collections.max(types.values())) + " s",
                "`" + String.join("`, `", types.keySet()) + "`"));
    }

    private void faults(String title, Collection<Fault.Kind> kinds, String prefix) {
        page.append("\n### " + title + "\n");
        header("fault", "what happens", "the controller's response");
        kinds.forEach(kind -> row("`" + kind.pattern().substring(prefix.length()) + "`", kind.what(), kind.response()));
    }

    private void header(String... cells) {
        page.append('\n');
        row(cells);
        page.append("| --- ".repeat(cells.length)).append("|\n");
    }

    private void row(String... cells) {
        page.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
}
