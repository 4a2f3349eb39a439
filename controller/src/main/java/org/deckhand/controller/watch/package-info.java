/** The anchor watch. It is a part of a windlass inside the core, so it sounds the horn and replays. It moves nothing. */
package org.deckhand.controller.watch;
