/** What the tests of several modules share. It is not shipped. */
package org.deckhand.testing;
