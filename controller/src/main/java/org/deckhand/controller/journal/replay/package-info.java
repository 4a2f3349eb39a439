/** Reads a journal back: through the core again, or out as CSV. */
package org.deckhand.controller.journal.replay;
