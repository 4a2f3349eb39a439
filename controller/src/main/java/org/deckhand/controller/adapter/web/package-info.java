/** The dashboard, the HTTP interface and the metrics. */
package org.deckhand.controller.adapter.web;
