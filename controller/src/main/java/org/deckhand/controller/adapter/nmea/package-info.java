/** The gateway to the boat's NMEA network. */
package org.deckhand.controller.adapter.nmea;
