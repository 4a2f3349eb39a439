/** What concerns several devices at once. It runs inside the core, so it sounds the horn and replays. */
package org.deckhand.controller.boat;
