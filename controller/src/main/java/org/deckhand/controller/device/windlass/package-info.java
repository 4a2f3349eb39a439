/** Controls a windlass and, where there is one, the spring-loaded anchor arm that its chain holds back. */
package org.deckhand.controller.device.windlass;
