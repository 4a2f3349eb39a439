/** The bow roller's simulated plant, with its faults, its safety rules and its campaign operator. */
package org.deckhand.sim.device.windlass;
