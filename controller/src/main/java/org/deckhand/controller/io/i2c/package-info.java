/** The I2C buses, each of which serves its chips from a thread of its own. */
package org.deckhand.controller.io.i2c;
