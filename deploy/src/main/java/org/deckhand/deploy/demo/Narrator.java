package org.deckhand.deploy.demo;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.deckhand.controller.view.DeviceView;
import org.deckhand.deploy.station.RunningController;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.safety.Violation;

/** Tells what the gear does, in the simulation's time. The lines are queued, so a slow terminal holds nothing up. */
final class Narrator {
    private static final int MAX_LINES = 10_000;

    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>(MAX_LINES);
    private final Map<String, Set<String>> stepsTold = new HashMap<>();
    private int violationsTold;
    private double originS;

    /** On the rig's thread, as are all the calls that take a rig. */
    void follow(Rig rig, RunningController station) {
        originS = rig.nowS();
        for (DeviceView device : rig.hub().view().devices()) {
            stepsTold.put(device.name(), new HashSet<>());
            say(rig, device.name(), device.state());
        }
        long statesTold = rig.hub().events().lastSerial();
        station.follow(event -> {
            String sentence = event.message().substring(event.device().length() + ": ".length());
            if (event.type() == BoatEvent.Type.STATE) {
                if (event.serial() > statesTold) {
                    stepsTold.put(event.device(), new HashSet<>());
                    say(rig, event.device(), event.state());
                }
            } else {
                String code = event.code() == null ? "" : " " + event.code();
                say(rig, event.device(), event.type().wireName().toUpperCase(Locale.ROOT) + code + ": " + sentence);
            }
        });
    }

    /** Tells each step once within a state, because inching goes round the same few. */
    void look(Rig rig) {
        stepsTold.forEach((device, told) -> {
            String step = rig.device(device).step();
            if (step != null && told.add(step)) {
                say(rig, device, "  " + step);
            }
        });
        List<Violation> broken = rig.simulation().referee().violations();
        for (; violationsTold < broken.size(); violationsTold++) {
            Violation violation = broken.get(violationsTold);
            say(rig, violation.device(), "SAFETY RULE " + violation.rule() + " BROKEN: " + violation.message());
        }
    }

    void say(Rig rig, String who, String words) {
        lines.offer(String.format(
                Locale.ROOT,
                "%7.1f s  %-9s %s",
                rig.nowS() - originS,
                who,
                rig.hub().profile().units().reword(words)));
    }

    /** Prints lines as they come, until the future is done and none is left. */
    void print(PrintWriter out, CompletableFuture<?> until) throws InterruptedException {
        while (!until.isDone() || !lines.isEmpty()) {
            String line = lines.poll(100, TimeUnit.MILLISECONDS);
            if (line != null) {
                out.println(line);
            }
        }
    }
}
