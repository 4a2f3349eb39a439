package org.deckhand.sim.device.windlass;

import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Waiver;

/** What a heavy load or a stall does where no current shows it. */
final class LoadWaivers extends WindlassWaivers {

    LoadWaivers(PlantContext context, WindlassDynamics machine, WindlassRules rules) {
        super(context, machine, rules);
    }

    void offer() {
        LoadRules load = rules.load;
        if (current) {
            load.haulsOn.waive(Waiver.of(NO_CURRENT)
                    .upTo(longestPressS())
                    .saying(
                            "It hauls on for " + onePress() + " The limit on a stall's time stands.",
                            "Only the current tells a heavy load from a slow motor.",
                            CLUTCH));
        }
        load.stalls.waive(withNoCurrent("switch_up.stuck-on", "switch_up.intermittent-on")
                .upTo(LoadRules.BY_EYE_S)
                .saying(
                        "The windlass stalls for 62 s at most, as under a real hand.",
                        "A new press goes on past a gypsy that has stopped, because it may be the sensor that has failed.",
                        BREAKER + " A sound current_a removes it."));
        load.stalls.waive(withNoCurrent("gypsy.intermittent-*", "gypsy.chatter")
                .upTo(LoadRules.BY_EYE_S)
                .saying(
                        "The windlass stalls for 62 s at most, as under a real hand.",
                        "False pulses hide a stall for as long as they come at a likely rate.",
                        BREAKER + " A sound current_a removes it."));
        waiveUnseenWeld(
                load.stalls,
                withNoCurrent("up.welded"),
                "The motor may overheat.",
                "With no current to read, a motor that is stalled behind a weld gives no sign but its heat.",
                BREAKER + " A sound current_a removes it.");
    }
}
