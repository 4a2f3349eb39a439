/** The calculation sheet that a device's analysis fills in, whatever form it is then printed in. */
package org.deckhand.analysis.sheet;
