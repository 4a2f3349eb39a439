package org.deckhand.sim.link;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.deckhand.controller.core.Instrument;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.hub.Origin;
import org.deckhand.controller.loop.RealTime;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Reply;
import org.deckhand.protocol.link.LinkMessage;
import org.deckhand.protocol.link.Verb;
import org.deckhand.sim.board.EmulatedCircuit;
import org.deckhand.sim.board.Terminal;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the controller sends the plant. It has its own thread, so that no output ever waits for the network. */
final class Uplink {
    private static final Logger LOG = LoggerFactory.getLogger(Uplink.class);
    private static final long ALIVE_NS = Duration.ofMillis(100).toNanos();
    private static final long RESTING_ALIVE_NS = Duration.ofMillis(500).toNanos();

    /** As often as the controller's view changes. */
    private static final long REPORT_NS = Duration.ofMillis(50).toNanos();

    private static final long LAST_WORDS_MS = 500;

    private final WakeSignal wakeSignal = new WakeSignal();
    private final Map<String, Terminal> outputs = new LinkedHashMap<>();
    private final Map<Instrument, Double> readings = new EnumMap<>(Instrument.class);
    private final Queue<LinkMessage> replies = new ConcurrentLinkedQueue<>();
    private final Map<String, String> notices = new ConcurrentHashMap<>();
    private volatile @Nullable Socket socket;
    private volatile @Nullable Thread writer;
    private volatile @Nullable Hub hub;
    private volatile boolean watched;
    private volatile boolean resting;
    private volatile boolean closing;
    private boolean instruments;

    Uplink(Profile profile, EmulatedCircuit circuit) {
        for (Signal signal : profile.signals().all()) {
            if (!signal.kind().isInput()) {
                Wire wire = profile.wiring().of(signal);
                outputs.put(Places.of(wire), circuit.terminal(wire));
                circuit.terminal(wire).onDriven(wakeSignal::ring);
            }
        }
    }

    synchronized void attach(Hub attached, boolean wantsInstruments) {
        hub = attached;
        instruments = wantsInstruments;
        attached.subscribe(event -> {
            if (event.type() == BoatEvent.Type.WARNING || event.type() == BoatEvent.Type.NOTE) {
                notices.put(event.device(), Objects.requireNonNullElse(event.code(), ""));
            }
        });
        if (instruments) {
            readings.forEach(attached::read);
        }
    }

    synchronized void read(String name, double value) {
        for (Instrument instrument : Instrument.values()) {
            if (instrument.name().equalsIgnoreCase(name) && !Double.isNaN(value)) {
                readings.put(instrument, value);
                if (instruments && hub != null) {
                    hub.read(instrument, value);
                }
            }
        }
    }

    void watch() {
        watched = true;
    }

    void rest(boolean now) {
        resting = now;
        wakeSignal.ring();
    }

    void command(String device, String payload) {
        Hub attached = hub;
        CompletableFuture<Reply> answer = attached == null
                ? CompletableFuture.completedFuture(new Reply(null, false, "starting", "the controller is starting."))
                : attached.submit(device, payload.getBytes(StandardCharsets.UTF_8), Origin.BENCH);
        answer.thenAccept(reply -> {
            replies.add(new LinkMessage(
                    Verb.REPLY, Objects.requireNonNullElse(reply.reason(), LinkMessage.ACCEPTED), reply.message()));
            wakeSignal.ring();
        });
    }

    void begin(Socket to) {
        socket = to;
        Thread thread = new Thread(() -> keepSending(to), "plant-link-out");
        thread.setDaemon(true);
        thread.setPriority(Thread.MAX_PRIORITY);
        writer = thread;
        thread.start();
    }

    void end() {
        socket = null;
        watched = false;
        replies.clear();
        wakeSignal.ring();
    }

    private void keepSending(Socket to) {
        // The heartbeats pass through this thread, so it must be as punctual as the loop.
        RealTime.claim();
        Map<String, Double> sentVolts = new HashMap<>();
        LinkReports reports = new LinkReports();
        List<LinkMessage> batch = new ArrayList<>();
        long sentNs = System.nanoTime();
        long reportedNs = sentNs - REPORT_NS;
        boolean sentResting = false;
        try {
            for (boolean last = false; !last && to.equals(socket); ) {
                last = closing;
                long nowNs = System.nanoTime();
                outputs.forEach((place, terminal) -> {
                    Double volts = terminal.driven();
                    if (!volts.equals(sentVolts.put(place, volts))) {
                        batch.add(LinkMessage.of(Verb.OUT, place, volts));
                    }
                });
                if (sentResting != resting) {
                    sentResting = !sentResting;
                    batch.add(LinkMessage.of(sentResting ? Verb.RESTING : Verb.WORKING));
                }
                LinkMessage reply = replies.poll();
                Hub attached = hub;
                // A reply follows the report of what its command did.
                if (watched && attached != null && (reply != null || nowNs - reportedNs >= REPORT_NS)) {
                    reports.changes(attached.view(), notices, batch);
                    reportedNs = nowNs;
                }
                if (reply != null) {
                    batch.add(reply);
                }
                long aliveNs = sentResting ? RESTING_ALIVE_NS : ALIVE_NS;
                if (!batch.isEmpty() || nowNs - sentNs >= aliveNs) {
                    write(to, batch.isEmpty() ? List.of(LinkMessage.of(Verb.ALIVE)) : batch);
                    batch.clear();
                    sentNs = nowNs;
                }
                if (!last && replies.isEmpty()) {
                    wakeSignal.await(watched ? REPORT_NS : sentNs + aliveNs - nowNs);
                }
            }
        } catch (IOException e) {
            LOG.debug("the link is broken, as its reader will find", e);
        }
    }

    static void write(Socket to, List<LinkMessage> messages) throws IOException {
        StringBuilder lines = new StringBuilder();
        messages.forEach(message -> message.appendTo(lines));
        to.getOutputStream().write(lines.toString().getBytes(StandardCharsets.UTF_8));
    }

    void close() {
        closing = true;
        wakeSignal.ring();
        Thread thread = writer;
        try {
            if (thread != null) {
                thread.join(LAST_WORDS_MS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
