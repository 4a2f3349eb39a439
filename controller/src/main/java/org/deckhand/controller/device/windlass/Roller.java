package org.deckhand.controller.device.windlass;

/** What carries the anchor: an arm that swings out through a hatch, or a roller that is fixed to the stem. */
interface Roller {
    /**
     * Reads its sensors. Called once in each evaluation, before any question below.
     *
     * @param movedM the motor's last estimate of the chain, positive outward
     * @param anchorAway other witnesses put the anchor off its roller, so that nothing can be holding an arm in
     */
    void sense(double movedM, boolean anchorAway);

    /** It is an arm, which has to be opened and shut. */
    boolean swings();

    /** It lies on its shut stop. */
    boolean shut();

    /** No angle rules out a gap at the shut stop, which its switch may be too coarse to see. */
    boolean ajar();

    /** It is where the anchor can leave it. */
    boolean open();

    /** Every sensor that is trusted says that it has left its open stop, which only a docked anchor can make it do. */
    boolean lifted();

    /** Two of its sensors say so. */
    boolean surelyLifted();

    /** Its angle is known. */
    boolean measured();

    /** Too few of its sensors can be read to say where it is. */
    boolean unreadable();

    /** It is being worked without a sensor that is fitted. */
    boolean impaired();

    /** Its sensors disagree, and it must be held still until it is known which is wrong. */
    boolean disputed();

    /** A person at the gear wants to go on, so the sensor that the others contradict is set aside. */
    void overrule();

    /** The chain that it has drawn since it was shut; NaN without an angle. */
    double drawnM();

    /** The chain between it and its nearer stop; NaN without an angle. */
    double clearM();

    boolean nearerShut();

    /** The pull that moves it inward from here, or from its open stop if there is no angle. */
    double closingTensionN();
}
