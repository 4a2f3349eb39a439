package org.deckhand.controller.adapter.mqtt;

import java.util.ResourceBundle;
import org.eclipse.paho.client.mqttv3.logging.JSR47Logger;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for Paho's logger, which prints what Paho also reports to us, and is looked up anew for every message
 * sent. It is public because Paho makes it by reflection.
 */
public final class SilentLog extends JSR47Logger {
    @Override
    public void initialise(ResourceBundle messages, String name, @Nullable String resource) {
        // There is no log to find.
    }

    @Override
    public boolean isLoggable(int level) {
        return false;
    }

    @Override
    public void log(
            int level,
            String type,
            String method,
            String text,
            Object @Nullable [] inserts,
            @Nullable Throwable cause) {
        // Every level of message ends here or in trace.
    }

    @Override
    public void trace(
            int level,
            String type,
            String method,
            String text,
            Object @Nullable [] inserts,
            @Nullable Throwable cause) {
        // As above.
    }

    @Override
    public void dumpTrace() {
        // Nothing was kept.
    }
}
