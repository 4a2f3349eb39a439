package org.deckhand.controller.watch;

/** What the watch asks of the gear that holds the anchor. */
public interface GroundTackle {

    /** The best guess at the rode, with any chain that has run out by itself. */
    double likelyRodeM();

    /** The most that can be out. */
    double mostRodeM();

    /** The anchor is on its roller, and no witness denies it. */
    boolean home();

    boolean hauling();

    /** Above the water. */
    double rollerHeightM();
}
