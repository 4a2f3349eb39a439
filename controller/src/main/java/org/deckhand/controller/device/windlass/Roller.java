package org.deckhand.controller.device.windlass;

/** What carries the anchor: an arm that swings out through a hatch, or a roller that is fixed to the stem. */
interface Roller {
    /** Reads its sensors. Called once in each evaluation, before any question below. */
    void sense();

    /** It is an arm, which has to be opened and shut. */
    boolean swings();

    /** It lies on its shut stop. */
    boolean shut();

    /** No angle rules out a gap at the shut stop, which its switch may be too coarse to see. */
    boolean ajar();

    /** It is where the anchor can leave it. */
    boolean open();

    /** Every sensor that is fitted says that it has left its open stop, which only a docked anchor can make it do. */
    boolean lifted();

    /** It has a sensor for its angle. */
    boolean measured();

    /** That sensor gives no reading. */
    boolean unreadable();

    /** The chain that it has drawn since it was shut; NaN without an angle. */
    double drawnM();

    /** The chain between it and its nearer stop; NaN without an angle. */
    double clearM();

    boolean nearerShut();

    /** The pull that moves it inward from here, or from its open stop if there is no angle. */
    double closingTensionN();
}
