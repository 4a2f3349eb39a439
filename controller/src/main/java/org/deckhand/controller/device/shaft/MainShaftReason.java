package org.deckhand.controller.device.shaft;

import static org.deckhand.controller.core.Meaning.warns;

import java.util.ArrayList;
import java.util.List;
import org.deckhand.controller.core.Meaning;
import org.deckhand.controller.core.Reason;

/** What a main shaft only alarms on, where a shaft with a run permit would stop. */
public enum MainShaftReason implements Reason.Listed {
    SHAFT_LOCKED(
            warns("the shaft lock is engaged, and nothing here holds the drive. Take the lock out before running.")),
    NO_LUBRICATION(
            warns(
                    "the bearings' lubrication is not proved. The shaft trips if a bearing heats as well. Start the pump, or check its switch.")),
    TURNING_LOCKED(
            warns(
                    "the shaft turns at {seen:0} rpm while its lock reads engaged. Look at the lock now, and stop the shaft if it is in.")),
    BEARING_OVERHEATED(
            warns(
                    "{subject} has reached {seen} °C (limit {limit}), by its own sensor alone. Go and check it now, and stop the shaft if it is hot.")),
    SWITCH_UNSTEADY(
            warns("{subject} keeps switching on and off. Check what it watches, then the switch and its wiring.")),
    STOP_UNCONFIRMED(warns(
            "one contact of the shaft's emergency stop reads pressed. If nobody has pressed it, check its wiring.")),
    WATCH_INTERRUPTED(
            warns(
                    "the controller stood still for {seen:2} s (limit {limit:2}), so the shaft was not watched and the bridge's alarm may have sounded. Look at the computer's load."));

    private final Meaning meaning;

    MainShaftReason(Meaning meaning) {
        this.meaning = meaning.named(name());
    }

    @Override
    public Meaning meaning() {
        return meaning;
    }

    /** These, and those of any shaft that they do not replace. */
    static List<Reason> all() {
        List<Reason> all = new ArrayList<>(List.of(values()));
        for (ShaftReason shared : ShaftReason.values()) {
            if (shared != ShaftReason.PERMIT_INTERRUPTED
                    && all.stream().noneMatch(own -> own.code().equals(shared.code()))) {
                all.add(shared);
            }
        }
        return List.copyOf(all);
    }
}
