/** The design calculations for a bow roller or a plain windlass. */
package org.deckhand.analysis.bowroller;
