/** The boat in Signal K's terms. */
package org.deckhand.controller.adapter.signalk;
