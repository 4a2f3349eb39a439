package org.deckhand.sim.link;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.io.Pi4jIo;
import org.deckhand.controller.loop.Io;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.wiring.Chip;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Endpoint;
import org.deckhand.protocol.link.BadLine;
import org.deckhand.protocol.link.LinkDecoder;
import org.deckhand.protocol.link.LinkMessage;
import org.deckhand.sim.board.EmulatedCircuit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The controller's end of the link. The pins and chips are emulated here, behind Pi4J providers, and only the voltages
 * at their terminals travel. While the link is down no pin or chip answers, which the controller takes as an I/O fault.
 */
public final class PlantLink implements Io.Source, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PlantLink.class);

    /** A plant sends at least every 100 ms, or 200 ms to a resting controller. */
    private static final int SILENCE_MS = 500;

    private static final int GREETING_MS = 3000;

    /** Also long enough for the controller to see every outage, and to switch its outputs off. */
    private static final long RETRY_NS = Duration.ofMillis(250).toNanos();

    private final Profile profile;
    private final Endpoint plant;
    private final EmulatedCircuit circuit;
    private final Uplink uplink;
    private final Thread reader = new Thread(this::keepLinked, "plant-link-in");
    private final CountDownLatch linked = new CountDownLatch(1);
    private volatile Socket socket = new Socket();
    private volatile String trouble = "it does not answer";
    private volatile @Nullable BadInput unfit;
    private volatile boolean closed;

    private PlantLink(Profile profile, Endpoint plant) {
        this.profile = profile;
        this.plant = plant;
        circuit = new EmulatedCircuit(profile.wiring(), Pi4jIo::realMicros);
        uplink = new Uplink(profile, circuit);
        reader.setDaemon(true);
        reader.setPriority(Thread.MAX_PRIORITY);
    }

    /** Waits for the plant, which may be starting too. From then on a lost link is mended by itself. */
    public static PlantLink connect(Profile profile, Endpoint plant, Duration patience) {
        PlantLink link = new PlantLink(profile, plant);
        link.reader.start();
        boolean answered = false;
        try {
            answered = link.linked.await(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        BadInput refusal = answered
                ? link.unfit
                : new BadInput("no plant can be linked at " + plant + ": " + link.trouble
                        + ". Start one with \"deckhand plant PROFILE --listen " + plant + "\".");
        if (refusal != null) {
            link.close();
            throw refusal;
        }
        return link;
    }

    @Override
    public Io open(WakeSignal wakeSignal) {
        Io.Source board = Pi4jIo.threaded(profile.signals(), profile.wiring(), circuit::context);
        return new LinkedIo(board.open(wakeSignal), uplink);
    }

    /**
     * Lets the plant's scenario command and watch the controller.
     *
     * @param instruments the plant's depth and speed are wanted, as no gateway gives them
     */
    public void attach(Hub hub, boolean instruments) {
        uplink.attach(hub, instruments);
    }

    private void keepLinked() {
        while (!closed) {
            Downlink downlink = new Downlink(profile, circuit, uplink);
            try (Socket next = new Socket()) {
                socket = next;
                listen(next, downlink);
            } catch (BadLine e) {
                unfit = new BadInput("the plant at " + plant + " cannot be used: " + e.getMessage() + ".", e);
                linked.countDown();
                lose(downlink, String.valueOf(e.getMessage()));
            } catch (SocketTimeoutException e) {
                lose(downlink, "it has fallen silent");
            } catch (UnknownHostException e) {
                lose(downlink, "there is no such host");
            } catch (IOException e) {
                lose(downlink, String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT));
            }
            LockSupport.parkNanos(RETRY_NS);
        }
    }

    private void listen(Socket from, Downlink downlink) throws IOException {
        from.connect(new InetSocketAddress(plant.host(), plant.port()), GREETING_MS);
        from.setTcpNoDelay(true);
        from.setSoTimeout(GREETING_MS);
        Uplink.write(from, List.of(LinkMessage.GREETING));
        InputStream in = from.getInputStream();
        LinkDecoder decoder = new LinkDecoder();
        byte[] bytes = new byte[8192];
        while (!closed) {
            int length = in.read(bytes);
            if (length < 0) {
                throw new EOFException("it has closed the link");
            }
            boolean wasReady = downlink.ready();
            decoder.feed(bytes, length, downlink);
            if (downlink.ready() && !wasReady) {
                from.setSoTimeout(SILENCE_MS);
                uplink.begin(from);
                LOG.info("linked to the plant at {}", plant);
                linked.countDown();
            }
        }
    }

    private void lose(Downlink downlink, String why) {
        circuit.failPins(true);
        for (Chip chip : profile.wiring().chips()) {
            circuit.silence(chip, true);
            // Or an output that was on would reach the next plant before the driver could switch it off.
            circuit.reset(chip);
        }
        uplink.end();
        if (downlink.ready() && !closed) {
            LOG.warn("the link to the plant at {} is lost: {}", plant, why);
        }
        trouble = why;
    }

    /** Sends the outputs as they now stand, and hangs up. */
    @Override
    public void close() {
        uplink.close();
        closed = true;
        try {
            socket.close();
        } catch (IOException e) {
            LOG.debug("the link did not close cleanly", e);
        }
    }
}
