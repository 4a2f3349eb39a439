package org.deckhand.deploy.cli;

import java.io.PrintWriter;
import org.deckhand.protocol.Numbers;

/** Says how a long run on the bench is getting on: every few seconds, and at its end. */
final class Progress {
    private static final long EVERY_NS = 5_000_000_000L;

    private final PrintWriter print;
    private final long total;
    private final String noun;
    private final long startNs = System.nanoTime();
    private long toldNs = startNs;

    /** @param print standard error, because what it says depends on the machine */
    Progress(PrintWriter print, long total, String noun) {
        this.print = print;
        this.total = total;
        this.noun = noun;
    }

    void tell(long done, long failed, double virtualS) {
        if (done < total && System.nanoTime() - toldNs < EVERY_NS) {
            return;
        }
        toldNs = System.nanoTime();
        double spentS = (toldNs - startNs) / 1e9;
        String time = done < total
                ? "about " + Numbers.fixed(spentS * (total - done) / done, 0) + " s to go"
                : "done in " + Numbers.fixed(spentS, 0) + " s";
        print.println(done + "/" + total + " " + noun + ", " + failed + " failed, "
                + Numbers.fixed(virtualS / spentS, 0) + " x real time, " + time);
    }
}
