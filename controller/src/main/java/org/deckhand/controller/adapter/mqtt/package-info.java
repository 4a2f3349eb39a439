/** Publishes the boat on an MQTT broker, and takes commands from it. */
package org.deckhand.controller.adapter.mqtt;
