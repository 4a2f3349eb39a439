/** What every kind of device has in common. Each kind has a package beneath this one. */
package org.deckhand.controller.device;
