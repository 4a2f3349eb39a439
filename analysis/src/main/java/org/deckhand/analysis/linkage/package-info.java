/** What can be said of any four-bar linkage, whether it belongs to a device or stands alone. */
package org.deckhand.analysis.linkage;
