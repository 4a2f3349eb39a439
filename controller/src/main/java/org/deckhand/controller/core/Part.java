package org.deckhand.controller.core;

/** A piece of a device that keeps its own protections. Once it is fitted, the device runs it without being asked. */
public interface Part {
    /** Called in every evaluation before the device's own work, fault or not. */
    void sense();
}
