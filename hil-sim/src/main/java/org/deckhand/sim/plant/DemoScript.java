package org.deckhand.sim.plant;

import org.deckhand.protocol.Command;

/** The demo's hands and voice, for one device. Each call returns when it is done, and throws if the gear faults. */
public interface DemoScript {
    void say(String sentence);

    /** Sets a scenario key, given in full. */
    void set(String key, double value);

    /** A value of the device's telemetry. */
    double reading(String name);

    /** Sends a command that must be accepted, and waits until it has been carried out. */
    void carryOut(Command command);

    /** The same for one that is meant to end short of its usual goal, in this state. */
    void carryOut(Command command, String endState);

    /** Sends a held command again and again for this long. */
    void hold(Command command, double seconds);

    void pause(double seconds);
}
