/** Scenario files: reading and checking them, writing them, and playing them on a target in virtual or real time. */
package org.deckhand.sim.scenario;
