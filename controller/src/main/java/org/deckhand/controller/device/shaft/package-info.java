/** The shaft line, which is watched and not driven: its profile, its alarms and its run permit. */
package org.deckhand.controller.device.shaft;
