/** The design calculations for a retractable thruster. */
package org.deckhand.analysis.thruster;
