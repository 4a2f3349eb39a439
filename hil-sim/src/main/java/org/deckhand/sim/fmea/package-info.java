/** Tries every fault of a boat in every situation, and reports what each does. */
package org.deckhand.sim.fmea;
