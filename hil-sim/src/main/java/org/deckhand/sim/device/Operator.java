package org.deckhand.sim.device;

/**
 * The person who works one device in a campaign, sensibly and otherwise. A plant that implements this takes part in
 * campaigns. The campaign adds the fault, the emergency stops and the power cuts, at moments of its own choosing.
 */
public interface Operator {
    /** Sets the supplies before the first move, within the gear's ratings, and in a mild run the sea and the weather too. */
    void setScene(OperatorControls controls);

    /**
     * Makes one move from whatever state the device is in: a whole deployment, say, or one that is stopped part-way.
     * Shrinking drops moves, so a move may remember nothing of earlier ones, and takes all its luck from the controls.
     */
    void move(OperatorControls controls);
}
