/** The I2C chips, one class each. A chip in service is used by one thread, and allocates nothing. */
package org.deckhand.controller.chips;
