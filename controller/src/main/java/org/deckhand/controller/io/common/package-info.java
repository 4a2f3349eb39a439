/** What the pins, the buses and the chips share: how a signal is handed over, and how a failure is worded. */
package org.deckhand.controller.io.common;
