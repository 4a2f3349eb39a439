package org.deckhand.controller.adapter.web;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.io.ssl.SslConnection;
import org.eclipse.jetty.websocket.core.WebSocketConnection;

/**
 * Bounds the open connections. To stop accepting when full would keep a stop waiting outside, so the oldest connection
 * makes room instead. Live streams have a limit of their own, and stay.
 */
final class ConnectionLimit implements Connection.Listener {
    static final int MAX_CONNECTIONS = 256;

    private final Set<Connection> open = new LinkedHashSet<>();

    @Override
    public void onOpened(Connection connection) {
        // Under TLS each socket is two connections, and only the inner one knows what it carries.
        if (connection instanceof WebSocketConnection || connection instanceof SslConnection) {
            return;
        }
        Connection oldest;
        synchronized (open) {
            open.add(connection);
            if (open.size() <= MAX_CONNECTIONS) {
                return;
            }
            oldest = open.iterator().next();
            open.remove(oldest);
        }
        oldest.getEndPoint().close();
    }

    @Override
    public void onClosed(Connection connection) {
        synchronized (open) {
            open.remove(connection);
        }
    }
}
