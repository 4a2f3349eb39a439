/** What every benchmark works with. */
package org.deckhand.benchmarks.harness;
