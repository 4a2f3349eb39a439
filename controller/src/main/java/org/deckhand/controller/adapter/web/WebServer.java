package org.deckhand.controller.adapter.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.URI;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.LongSupplier;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.profile.WebSettings;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.RequestParser;
import org.eclipse.jetty.server.AbstractConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** The dashboard, the HTTP interface and the metrics, on one port. It knows no kind of device. */
public final class WebServer implements AutoCloseable {
    private static final Duration IDLE = Duration.ofSeconds(30);
    /** Room for a command of the greatest size, and the envelope around it. */
    private static final int MAX_MESSAGE_BYTES = 2 * RequestParser.MAX_BYTES;

    /** Left alone, the system would keep megabytes of old pictures for a stalled client, and deliver them all later. */
    private static final int SEND_BUFFER_BYTES = 32 * 1024;

    private final WebAccess access;
    private final ServerSocketChannel channel;
    private final URI url;
    private @Nullable Javalin javalin;
    private @Nullable LiveStream stream;

    private WebServer(WebAccess access, ServerSocketChannel channel) {
        this.access = access;
        this.channel = channel;
        InetAddress address = access.address();
        String host = address.isAnyLocalAddress() ? "127.0.0.1" : address.getHostAddress();
        url = URI.create(
                (access.tls().isPresent() ? "https://" : "http://") + (host.contains(":") ? "[" + host + "]" : host)
                        + ":" + channel.socket().getLocalPort());
    }

    /**
     * Reads the secrets and takes the port. It is quick, so that a mistake is found before any pin is claimed.
     *
     * @param profile the profile's file, beside which relative file names are looked for
     */
    public static WebServer bind(WebSettings settings, Path profile, Map<String, String> environment) {
        WebAccess access = WebAccess.read(settings, profile, environment);
        return new WebServer(access, listen(new InetSocketAddress(access.address(), settings.port())));
    }

    /** Refuses all that {@link #bind} would, short of taking the port. */
    public static void check(WebSettings settings, Path profile, Map<String, String> environment) {
        WebAccess.read(settings, profile, environment);
    }

    private static ServerSocketChannel listen(InetSocketAddress address) {
        try {
            ServerSocketChannel channel = ServerSocketChannel.open();
            try {
                return channel.setOption(StandardSocketOptions.SO_REUSEADDR, true)
                        .bind(address, ConnectionLimit.MAX_CONNECTIONS);
            } catch (IOException e) {
                channel.close();
                throw e;
            }
        } catch (IOException e) {
            String cause = String.valueOf(e.getMessage());
            String advice = cause.contains("in use")
                    ? "the port is taken. Stop the program that has it, or choose another with --http-port."
                    : cause + ". Check web.listen and the port: one below 1024 needs privileges.";
            throw new BadInput(
                    "The dashboard cannot listen on " + address.getHostString() + ":" + address.getPort() + ": "
                            + advice,
                    e);
        }
    }

    /** Starts answering. Only a simulated plant has a bench panel. */
    public void serve(Hub hub, @Nullable BenchPanel bench) {
        serve(hub, bench, System::nanoTime);
    }

    void serve(Hub hub, @Nullable BenchPanel bench, LongSupplier nanos) {
        QueuedThreadPool threads = new QueuedThreadPool(RequestLimit.THREADS, 2);
        threads.setName("web");
        threads.setDaemon(true);
        threads.setReservedThreads(0);
        threads.setStopTimeout(1000);
        Commands commands = new Commands(hub);
        LiveStream live = new LiveStream(hub, commands, nanos);
        AuthFilter auth = new AuthFilter(
                access.origins(),
                access.passwords(),
                hub.profile().boat().name(),
                access.tls().isPresent());
        javalin = Javalin.create(config -> {
                    config.jetty.threadPool = threads;
                    configure(config);
                    new Routes(hub, auth, live, commands, bench, threads).addTo(config.routes);
                })
                .start();
        stream = live;
        live.start();
    }

    private void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        // Javalin allocates this for every response, and each collection of garbage pauses the control loop.
        config.http.responseBufferSize = 1024;
        config.router.ignoreTrailingSlashes = false;
        config.jetty.modifyServer(server -> {
            server.setHandler(RequestLimit.handler());
            server.setErrorHandler(RequestLimit::refuse);
        });
        config.jetty.modifyWebSocketServletFactory(sockets -> {
            sockets.setIdleTimeout(IDLE);
            sockets.setMaxTextMessageSize(MAX_MESSAGE_BYTES);
            sockets.setMaxBinaryMessageSize(MAX_MESSAGE_BYTES);
        });
        config.jetty.addConnector(this::connector);
    }

    private ServerConnector connector(Server server, HttpConfiguration http) {
        SslContextFactory.Server tls = null;
        if (access.tls().isPresent()) {
            tls = new SslContextFactory.Server();
            tls.setSslContext(access.tls().get());
            // Sites judges the host name. Jetty's own check would turn away a browser that calls by address.
            http.addCustomizer(new SecureRequestCustomizer(false));
        }
        ServerConnector connector = new ServerConnector(
                server, 0, 1, AbstractConnectionFactory.getFactories(tls, new HttpConnectionFactory(http)));
        connector.setIdleTimeout(IDLE.toMillis());
        connector.setAcceptedSendBufferSize(SEND_BUFFER_BYTES);
        connector.addBean(new ConnectionLimit());
        try {
            connector.open(channel);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return connector;
    }

    /** Where it can be reached from this computer. */
    public URI url() {
        return url;
    }

    @Override
    public void close() {
        if (stream != null) {
            stream.close();
        }
        if (javalin != null) {
            javalin.stop();
        }
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
