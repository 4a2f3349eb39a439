/** Calculation sheets as tables for a terminal, as JSON and as an HTML report. */
package org.deckhand.analysis.print;
