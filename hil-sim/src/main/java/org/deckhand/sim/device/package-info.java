/** What every kind of simulated machine has in common. Each kind has a package beneath this one. */
package org.deckhand.sim.device;
