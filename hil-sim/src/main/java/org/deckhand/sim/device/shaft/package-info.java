/** The simulated shaft line: its drive, inertia, propeller, lock and bearing heat, with their faults and rules. */
package org.deckhand.sim.device.shaft;
