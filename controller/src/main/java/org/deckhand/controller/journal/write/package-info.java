/** Takes each event from the control thread, and saves it without ever holding that thread up. */
package org.deckhand.controller.journal.write;
