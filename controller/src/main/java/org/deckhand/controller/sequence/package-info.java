/** A device's steps, with their guards, ends and time limits, as data. */
package org.deckhand.controller.sequence;
