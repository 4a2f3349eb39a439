/** Self-contained HTML reports with inline SVG plots and drawings, in which all text stays text. */
package org.deckhand.report;
