package org.deckhand.deploy.cli;

import org.deckhand.protocol.BadInput;
import org.deckhand.sim.bench.OrderedWorkers;
import picocli.CommandLine.Option;

/** The option that limits how much of the machine a long run takes. */
final class Threads {
    private static final int MOST = 1024;

    @Option(names = "--threads", paramLabel = "N", description = "Use this many threads. The default is one per core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    OrderedWorkers workers() {
        if (threads < 1 || threads > MOST) {
            throw new BadInput("--threads must be from 1 to " + MOST + ", not " + threads + ".");
        }
        return new OrderedWorkers(threads);
    }
}
