/** The parts that devices are built from. Each brings its own protections, so that no device can forget one. */
package org.deckhand.controller.parts;
