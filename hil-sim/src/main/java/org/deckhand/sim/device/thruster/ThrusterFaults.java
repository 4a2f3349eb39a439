package org.deckhand.sim.device.thruster;

import org.deckhand.sim.plant.Fault;
import org.deckhand.sim.plant.PlantContext;

/** What can go wrong with the thruster itself, besides its wires. */
final class ThrusterFaults {
    private static final String STUCK_OPEN =
            " If it sticks open, the movement that nobody asked for drops the watchdog relay, which shuts off the oil.";

    final Fault lostSupply;
    final Fault burstHose;
    final Fault stuckRelief;
    final Fault leakingTank;
    final Fault hotOil;
    final Fault leakingSeal;
    final Fault legValve;
    final Fault pinValve;
    final Fault hatchValve;
    final Fault slewValve;
    final Fault pinA;
    final Fault pinB;
    final Fault blockedHatch;
    final Fault blockedLeg;
    final Fault stuckAzimuth;
    final Fault windmilling;
    final Fault overheating;
    final Fault fouled;

    ThrusterFaults(PlantContext context) {
        lostSupply = context.fault(
                "lost-supply",
                "The pump stops.",
                "Refuses deploy, and latches supply-low in mid-travel. A retraction may be tried. The counterbalance valve holds the leg.");
        burstHose = context.fault(
                "burst-hose",
                "A hose to the leg's cylinders bursts, so oil pours out while their valve is open.",
                "Shuts the valve and latches supply-low. The counterbalance valve holds the leg.");
        stuckRelief = context.fault(
                "stuck-relief",
                "The pump's relief valve sticks, so the supply climbs to a tenth above its greatest.",
                "Refuses deploy, and latches supply-high on the way down. It can still be retracted.");
        leakingTank = context.fault(
                "leaking-tank",
                "The oil falls to a little below its float.",
                "Refuses deploy, and latches oil-low on the way down. It can still be retracted.");
        hotOil = context.fault(
                "hot-oil",
                "The oil's cooler fails, and it arrives 10 °C above its rating.",
                "Warns oil-hot and refuses deploy. It can still be retracted.");
        leakingSeal = context.fault(
                "leaking-seal",
                "A cylinder leaks a quarter of the pump's flow, so a leg that is left part-way sinks.",
                "Latches leg-moved if the leg sinks at rest. After a reset it can still be stowed.");
        legValve = context.fault(
                "stuck-valve",
                "The spool of the leg's valve sticks where it is.",
                "Latches leg-stalled or leg-not-lifted." + STUCK_OPEN);
        pinValve = context.fault(
                "stuck-pin-valve",
                "The spool of the pins' valve sticks where it is.",
                "Latches pin-stuck." + STUCK_OPEN);
        hatchValve = context.fault(
                "stuck-hatch-valve",
                "The spool of the hatch's valve sticks where it is.",
                "Latches hatch-stuck or hatch-blocked." + STUCK_OPEN);
        slewValve = context.fault(
                "stuck-slew-valve",
                "The spool of the slewing valve sticks where it is.",
                "Latches azimuth-stuck." + STUCK_OPEN);
        pinA = stuckPin(context, "stuck-pin-a", "A");
        pinB = stuckPin(context, "stuck-pin-b", "B");
        blockedHatch = context.fault(
                "blocked-hatch",
                "Something lies in the hatch's way.",
                "Backs the hatch off, and latches hatch-blocked when closing or hatch-stuck when opening.");
        blockedLeg = context.fault(
                "blocked-leg",
                "Something lies in the leg's way.",
                "Latches leg-stalled. After a reset the leg can be sent back.");
        stuckAzimuth = context.fault(
                "stuck-azimuth",
                "The pod cannot turn.",
                "Latches azimuth-stuck, and does not raise the leg unless the pod is centred.");
        windmilling = context.fault(
                "windmilling-propeller",
                "The drive gives no torque, and a stream of at least 3 kn turns the propeller.",
                "Latches propeller-not-stopped or propeller-turning, and does not raise the leg.");
        overheating = context.fault(
                "overheating",
                "The motor loses its cooling, so thrust overheats it within seconds.",
                "Sounds the horn, stops thrust after its grace, and locks thrust out until the motor is cool.");
        fouled = context.fault(
                "fouled-propeller",
                "A rope stops the propeller, and the motor cannot turn it.",
                "Latches drive-not-following. After that a dead prop_rpm cannot be ruled out, so each further try is driven for 30 s at most.");
    }

    private static Fault stuckPin(PlantContext context, String name, String pin) {
        return context.fault(
                name,
                "Lock pin " + pin + " seizes where it is.",
                "Works the pins back and tries again, then latches pin-stuck. The leg does not travel.");
    }
}
