/** Design calculations from a profile: which analysis serves which device. */
package org.deckhand.analysis;
