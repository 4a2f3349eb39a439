/** The journal's format and its files: records, checkpoints and stored state, in SQLite. */
package org.deckhand.controller.journal.store;
