/** The retractable thruster: its profile, sequences and interlocks. */
package org.deckhand.controller.device.thruster;
