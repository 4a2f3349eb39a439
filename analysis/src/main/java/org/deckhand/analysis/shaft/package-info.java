/** The calculation sheet of a shaft line: sizes, propeller, alignment, figures for the yard, and vibration. */
package org.deckhand.analysis.shaft;
