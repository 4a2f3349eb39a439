package org.deckhand.controller.device.windlass;

/** The way the chain goes. */
enum ChainDirection {
    OUT(1),
    IN(-1);

    /** Lengths of chain are positive outward. */
    final int sign;

    ChainDirection(int sign) {
        this.sign = sign;
    }
}
