package org.deckhand.controller.loop;

import com.sun.jna.NativeLibrary;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Puts a thread ahead of all ordinary ones, with Linux's SCHED_FIFO. That takes root or an RTPRIO limit, which the
 * systemd unit grants. Without it the thread stays ordinary, and is as late as the machine is busy.
 */
public final class RealTime {
    /** Below the kernel's interrupt threads at 50, which the pins and buses need. */
    public static final int PRIORITY = 30;

    private static final Logger LOG = LoggerFactory.getLogger(RealTime.class);
    private static final int SCHED_OTHER = 0;
    private static final int SCHED_FIFO = 1;
    private static final int THIS_THREAD = 0;

    private RealTime() {}

    /** For the calling thread, and those that it starts from now on. Returns whether it was granted. */
    public static boolean claim() {
        return schedule(SCHED_FIFO, PRIORITY);
    }

    /** The same wires, whose bus and edge threads are born just below the control thread's priority. */
    public static Io.Source inherited(Io.Source wires) {
        return wakeSignal -> {
            if (!schedule(SCHED_FIFO, PRIORITY - 1)) {
                LOG.info(
                        "real-time priority was not granted, so other work on this computer can delay the control loop");
                return wires.open(wakeSignal);
            }
            try {
                return wires.open(wakeSignal);
            } finally {
                schedule(SCHED_OTHER, 0);
            }
        };
    }

    private static boolean schedule(int policy, int priority) {
        try {
            return NativeLibrary.getProcess()
                            .getFunction("sched_setscheduler")
                            .invokeInt(new Object[] {THIS_THREAD, policy, new int[] {priority}})
                    == 0;
        } catch (LinkageError notLinux) {
            return false;
        }
    }
}
