package org.deckhand.sim.scenario;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.deckhand.controller.core.Core;

/**
 * Writes a CSV row for each tick: the time, and every key. Nothing is kept in memory. A long run must not fill the disk,
 * and its end matters most, so after each {@link #STAGE_MB} the rows lie ten times further apart.
 */
public final class TraceFile implements AutoCloseable {
    public static final int STAGE_MB = 50;

    private static final long SCALE = 10_000;
    private static final double LARGEST_SCALED = 1e14;

    private final Path file;
    private final Writer out;
    private final Probe[] probes;
    private final StringBuilder row = new StringBuilder();
    private final long stageBytes;
    private long bytesInStage;
    private long ticksPerRow = 1;
    private long ticks;

    /** Names begin with a letter or digit and words are codes, so no cell needs quotes or can be a formula. */
    public TraceFile(Path file, Collection<Probe> keys) {
        this(file, keys, STAGE_MB * 1_000_000L);
    }

    TraceFile(Path file, Collection<Probe> keys, long stageBytes) {
        this.file = file;
        this.stageBytes = stageBytes;
        probes = keys.toArray(Probe[]::new);
        try {
            out = Files.newBufferedWriter(file);
        } catch (IOException e) {
            throw Results.unwritable(file, e);
        }
        row.append("t_s");
        keys.forEach(probe -> row.append(',').append(probe.key()));
        endRow();
    }

    public void row(long atUs) {
        if (ticks++ % ticksPerRow != 0) {
            return;
        }
        long hundredths = atUs / Core.TICK_US;
        row.append(hundredths / 100).append('.').append(hundredths / 10 % 10).append(hundredths % 10);
        for (Probe probe : probes) {
            row.append(',');
            if (probe.kind() == Probe.Kind.WORD) {
                row.append(probe.word().get());
            } else {
                number(probe.number().getAsDouble());
            }
        }
        endRow();
    }

    /** To four decimals, without trailing zeros. An unknown value leaves its cell empty. */
    private void number(double value) {
        if (Math.abs(value) < LARGEST_SCALED) {
            long scaled = Math.round(Math.abs(value) * SCALE);
            row.append(value < 0 && scaled > 0 ? "-" : "").append(scaled / SCALE);
            long rest = scaled % SCALE;
            row.append(rest > 0 ? "." : "");
            for (long place = SCALE / 10; rest > 0; place /= 10) {
                row.append(rest / place);
                rest %= place;
            }
        } else if (Double.isFinite(value)) {
            row.append(BigDecimal.valueOf(value).toBigInteger());
        }
    }

    private void endRow() {
        try {
            out.append(row.append('\n'));
        } catch (IOException e) {
            throw Results.unwritable(file, e);
        }
        bytesInStage += row.length();
        if (bytesInStage >= stageBytes) {
            bytesInStage = 0;
            ticksPerRow *= 10;
        }
        row.setLength(0);
    }

    /** For a reader who follows the file while it grows. */
    public void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw Results.unwritable(file, e);
        }
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw Results.unwritable(file, e);
        }
    }
}
