package org.deckhand.controller.adapter.mqtt;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import jdk.net.ExtendedSocketOptions;
import org.deckhand.controller.profile.BrokerUrl;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.jspecify.annotations.Nullable;

/** The socket under one connection. It is ours rather than Paho's, to turn off Nagle's delay and to be cut at will. */
final class BrokerSocket implements NetworkModule {
    static final int TIMEOUT_MS = 10_000;

    private final BrokerUrl url;
    private final Socket tcp = new Socket();
    private final CountDownLatch spoken = new CountDownLatch(1);
    /** A broker that keeps Nagle's delay holds a command back until we acknowledge its last packet: 40 ms, by default. */
    private final boolean quickAck = tcp.supportedOptions().contains(ExtendedSocketOptions.TCP_QUICKACK);

    private Socket top = tcp;

    BrokerSocket(BrokerUrl url) {
        this.url = url;
    }

    void open(@Nullable SSLSocketFactory tls) throws IOException {
        tcp.setTcpNoDelay(true);
        tcp.setSoTimeout(TIMEOUT_MS);
        tcp.connect(new InetSocketAddress(url.host(), url.port()), TIMEOUT_MS);
        if (tls != null) {
            SSLSocket secure = (SSLSocket) tls.createSocket(tcp, url.host(), url.port(), true);
            SSLParameters parameters = secure.getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            secure.setSSLParameters(parameters);
            secure.startHandshake();
            top = secure;
        }
        tcp.setSoTimeout(0);
    }

    @Override
    public void start() {
        // Already open, so that an absent broker costs none of Paho's threads.
    }

    /**
     * Paho starts its reader and then polls, for ever, to see it running. A peer that hangs up at once, as a tunnel
     * to a dead broker does, would end the reader first and leak a thread at each try. So reading waits for the
     * first packet to go out.
     */
    @Override
    public InputStream getInputStream() throws IOException {
        return TopicEscapes.fromBroker(new PacketLimit(new BufferedInputStream(
                new FilterInputStream(top.getInputStream()) {
                    @Override
                    public int read(byte[] into, int offset, int length) throws IOException {
                        try {
                            spoken.await(TIMEOUT_MS, TimeUnit.MILLISECONDS);
                        } catch (InterruptedException e) {
                            throw new InterruptedIOException();
                        }
                        if (quickAck) {
                            // Linux forgets this after each reply.
                            tcp.setOption(ExtendedSocketOptions.TCP_QUICKACK, true);
                        }
                        return in.read(into, offset, length);
                    }
                })));
    }

    @Override
    public OutputStream getOutputStream() throws IOException {
        return TopicEscapes.toBroker(new FilterOutputStream(top.getOutputStream()) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                spoken.countDown();
                out.write(bytes, offset, length);
            }
        });
    }

    /** From any thread. It closes beneath TLS, whose own goodbye would wait behind a stalled write. */
    @Override
    public void stop() throws IOException {
        tcp.close();
    }

    @Override
    public String getServerURI() {
        return url.toString();
    }
}
