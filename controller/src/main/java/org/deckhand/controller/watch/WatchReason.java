package org.deckhand.controller.watch;

import static org.deckhand.controller.core.Meaning.bars;
import static org.deckhand.controller.core.Meaning.warns;

import org.deckhand.controller.core.Meaning;
import org.deckhand.controller.core.Reason;

/** Why the anchor watch sounds, or refuses. */
public enum WatchReason implements Reason.Listed {
    ANCHOR_DRAGGING(warns("the anchor is dragging: the boat is {seen:0} m from where it was laid (limit {limit:0} m)."
            + " Go on deck. Once it holds again, send watch or hold the reset button for 3 s.")),
    POSITION_LOST(warns("there has been no position for {limit:0} s, so nothing watches the anchor."
            + " Check the receiver and the gateway, and keep a lookout.")),
    NO_POSITION(bars(
            "the boat's position is unknown, so nothing can watch the anchor. Check the receiver and the gateway.")),
    ANCHOR_NOT_DOWN(bars("no anchor is down. Let it go first, or give radius_m to watch a mooring.")),
    BEARING_AND_DISTANCE(bars("the anchor's place takes both bearing_deg and distance_m. Give both, or neither."));

    private final Meaning meaning;

    WatchReason(Meaning meaning) {
        this.meaning = meaning.named(name());
    }

    @Override
    public Meaning meaning() {
        return meaning;
    }
}
