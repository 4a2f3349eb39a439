package org.deckhand.controller.device.shaft;

import static org.deckhand.controller.core.Meaning.bars;
import static org.deckhand.controller.core.Meaning.latches;
import static org.deckhand.controller.core.Meaning.warns;

import org.deckhand.controller.core.Meaning;
import org.deckhand.controller.core.Reason;

/** The shaft line's faults and alarms, and why it may withhold its run permit. */
public enum ShaftReason implements Reason.Listed {
    SHAFT_LOCKED(bars("the shaft lock is engaged, or its switch cannot be read. Take the lock out before running.")),
    NO_LUBRICATION(bars(
            "the bearings' lubrication is not proved, so the shaft may not run. Start the pump, or check its switch.")),
    LUBE_LOST(
            latches(
                    "lubrication was lost with the shaft at {seen:0} rpm. Stop and lock the shaft, restore the supply, then reset.")),
    TURNING_LOCKED(
            latches(
                    "the shaft turns at {seen:0} rpm against its lock (limit {limit:0}). Stop the drive and the ship, inspect the lock, then reset.")),
    BEARING_HOT(latches(
            "{subject} is at {seen} °C (limit {limit}). Stop the shaft, let it cool and inspect it, then reset.")),
    BEARING_WARM(warns("{subject} is at {seen} °C (limit {limit}). Slow down, and check its oil and cooling.")),
    BEARING_HEATING(
            warns("{subject} is heating by {seen} °C a minute (limit {limit}). Slow down now, and check its oil.")),
    BARRED_SPEED(
            warns(
                    "the shaft has stayed at {seen:0} rpm, in the barred band {subject}, for {limit:0} s. Go faster or slower.")),
    OVERSPEED(warns("the shaft turns at {seen:0} rpm (limit {limit:0}). Slow down.")),
    PERMIT_INTERRUPTED(
            warns(
                    "the controller stood still for {seen:2} s (limit {limit:2}), so the watchdog relay may have tripped the drive. Order the speed again, and look at the computer's load.")),
    SENSOR_FROZEN(
            warns(
                    "{subject} has stayed at {seen} °C while the other bearings have warmed or cooled. Check the sensor, and watch that bearing by hand.")),
    SENSOR_DRIFTING(
            warns(
                    "{subject} has gone to {seen} °C by itself, far from the other bearings. Check that bearing by hand, and then its sensor.")),
    SENSOR_JUMPED(
            warns(
                    "{subject} has fallen by {seen:0} °C at once, which no bearing can, so it may read too low. Watch that bearing by hand, and check the sensor.")),
    SPEED_DOUBTED(
            warns(
                    "the bearings' heat does not fit a speed of {seen:0} rpm. Check the speed sensor against the bridge's, and check the bearings' cooling.")),
    SENSOR_DEAD(
            warns(
                    "{subject} gives no reading, so the alarms that rest on it are lost. Check the sensor and its wiring, and watch by hand."));

    private final Meaning meaning;

    ShaftReason(Meaning meaning) {
        this.meaning = meaning.named(name());
    }

    @Override
    public Meaning meaning() {
        return meaning;
    }
}
