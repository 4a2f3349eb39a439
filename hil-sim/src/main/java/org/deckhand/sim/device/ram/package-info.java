/** Simulated two-position gear, with its faults, its rules and its operator. */
package org.deckhand.sim.device.ram;
