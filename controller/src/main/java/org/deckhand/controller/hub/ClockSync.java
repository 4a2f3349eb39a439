package org.deckhand.controller.hub;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/**
 * Finds out whether a time service, such as NTP or a GPS receiver's, keeps the wall clock. The date itself shows
 * nothing: a Pi with no clock battery starts from the time at which it was last shut down. The kernel knows, and is
 * asked first. A sandbox may forbid the question, as the packaged service's does. Then the evidence is the file that
 * systemd-timesyncd touches at each synchronisation, which does not outlive a reboot.
 */
public final class ClockSync implements BooleanSupplier {
    private static final Path TIMESYNCD_MARK = Path.of("/run/systemd/timesync/synchronized");

    /** About as long as the kernel goes on trusting a clock that has lost its source. */
    private static final Duration MARK_LASTS = Duration.ofHours(9);

    /** What {@code adjtimex} returns for a clock that is not synchronised. Lower values tell of leap seconds. */
    private static final int TIME_ERROR = 5;

    private static final int NO_ANSWER = -1;

    /** More than {@code struct timex} takes on any processor. All zero, it only reads. */
    private static final int TIMEX_LONGS = 64;

    private final IntSupplier kernel;
    private final Path mark;
    private final InstantSource wall;

    ClockSync(IntSupplier kernel, Path mark, InstantSource wall) {
        this.kernel = kernel;
        this.mark = mark;
        this.wall = wall;
    }

    public static ClockSync ofThisMachine() {
        return new ClockSync(adjtimex(), TIMESYNCD_MARK, InstantSource.system());
    }

    @Override
    public boolean getAsBoolean() {
        int state = kernel.getAsInt();
        return state == NO_ANSWER ? markedLately() : state < TIME_ERROR;
    }

    private boolean markedLately() {
        try {
            Duration age = Duration.between(Files.getLastModifiedTime(mark).toInstant(), wall.instant());
            return !age.isNegative() && age.compareTo(MARK_LASTS) < 0;
        } catch (IOException never) {
            return false;
        }
    }

    private static IntSupplier adjtimex() {
        try {
            Function adjtimex = NativeLibrary.getProcess().getFunction("adjtimex");
            return () -> adjtimex.invokeInt(new Object[] {new long[TIMEX_LONGS]});
        } catch (LinkageError notLinux) {
            return () -> NO_ANSWER;
        }
    }
}
