/** The demo: each machine's script, and the narration of it. */
package org.deckhand.deploy.demo;
