/** The simulated thruster: its oil, leg, pins, hatch and pod, its faults, and its safety rules. */
package org.deckhand.sim.device.thruster;
