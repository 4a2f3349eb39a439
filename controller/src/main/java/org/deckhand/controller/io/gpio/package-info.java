/** The Pi's own pins, which the control thread reads and writes itself. */
package org.deckhand.controller.io.gpio;
