/** Any gear with two positions, from its profile alone. */
package org.deckhand.controller.device.ram;
