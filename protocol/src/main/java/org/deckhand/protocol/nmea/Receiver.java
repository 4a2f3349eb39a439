package org.deckhand.protocol.nmea;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Cuts a gateway's bytes into lines, tells NMEA 2000 from NMEA 0183 line by line, and passes the readings on.
 * What cannot be read is counted and skipped. Used from one thread.
 */
public final class Receiver {
    /** The standard allows 82 characters, and a RAW line has 47. */
    public static final int LONGEST_LINE = 512;

    private final Instruments instruments;
    private final StringBuilder line = new StringBuilder();
    private final FastPackets satelliteFixes = new FastPackets();
    private boolean overlong;
    private long frames;
    private long sentences;
    private long badChecksums;
    private long junk;

    /** Lines so far. Junk takes in those over the length limit. */
    public record Counts(long frames, long sentences, long badChecksums, long junk) {}

    public Receiver(Instruments instruments) {
        this.instruments = instruments;
    }

    /** Takes the next bytes of the stream. Every NMEA 2000 frame in them also goes to {@code bus}. */
    public void accept(byte[] bytes, int length, long nowMs, Consumer<CanFrame> bus) {
        for (int i = 0; i < length; i++) {
            char c = (char) (bytes[i] & 0xFF);
            if (c == '\r' || c == '\n') {
                String text = line.toString().strip();
                if (overlong) {
                    junk++;
                } else if (!text.isEmpty()) {
                    read(text, nowMs, bus).forEach(reading -> instruments.accept(reading, nowMs));
                }
                dropPartLine();
            } else if (line.length() < LONGEST_LINE) {
                line.append(c);
            } else {
                overlong = true;
            }
        }
    }

    /** For when a connection ends in the middle of a line. */
    public void dropPartLine() {
        line.setLength(0);
        overlong = false;
    }

    public Counts counts() {
        return new Counts(frames, sentences, badChecksums, junk);
    }

    private Optional<Fix> fixIn(CanFrame frame) {
        return switch (frame.pgn()) {
            case Pgn.POSITION -> Optional.of(Fix.rapid(frame));
            case Pgn.SATELLITE_FIX -> satelliteFixes.add(frame).map(payload -> Fix.full(frame.source(), payload));
            default -> Optional.empty();
        };
    }

    private List<Reading> read(String text, long nowMs, Consumer<CanFrame> bus) {
        Optional<CanFrame> frame = CanFrame.parse(text);
        if (frame.isPresent()) {
            frames++;
            bus.accept(frame.get());
            fixIn(frame.get()).ifPresent(fix -> instruments.accept(fix, nowMs));
            return Reading.in(frame.get());
        }
        Optional<Sentence> sentence = Sentence.parse(text);
        if (sentence.isEmpty()) {
            junk++;
        } else if (!sentence.get().intact()) {
            badChecksums++;
        } else {
            try {
                List<Reading> readings = sentence.get().readings();
                sentence.get().fix().ifPresent(fix -> instruments.accept(fix, nowMs));
                sentences++;
                return readings;
            } catch (NumberFormatException notANumber) {
                junk++;
            }
        }
        return List.of();
    }
}
