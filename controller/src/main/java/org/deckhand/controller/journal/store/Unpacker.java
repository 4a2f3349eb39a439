package org.deckhand.controller.journal.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** Reads what {@link Packer} wrote. Whatever the bytes, it gives values or throws {@link Damaged}. */
public final class Unpacker {
    /** Part of the format, so it stays even if the core's tick changes. */
    static final long TIME_UNIT_US = 10_000;

    private static final int MAX_BYTES = 16 << 20;

    private final ByteBuffer bytes;
    private final List<String> texts = new ArrayList<>();
    private final List<Double> numbers = new ArrayList<>();
    private long lastUs;

    Unpacker(byte[] plain) {
        bytes = ByteBuffer.wrap(plain);
    }

    public static Unpacker unseal(byte @Nullable [] sealed) throws Damaged {
        if (sealed == null) {
            throw new Damaged("a block is missing");
        }
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(sealed))) {
            byte[] plain = in.readNBytes(MAX_BYTES);
            if (plain.length > 0 && plain.length < MAX_BYTES || Arrays.equals(sealed, Packer.seal(plain))) {
                return new Unpacker(plain);
            }
        } catch (IOException e) {
            throw new Damaged("a block fails its checksum", e);
        }
        throw new Damaged("a block has an impossible length");
    }

    public boolean hasMore() {
        return bytes.hasRemaining();
    }

    long count() throws Damaged {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            need(1);
            byte next = bytes.get();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw new Damaged("a number is too long");
    }

    /** A count of things that follow, each of at least one byte. */
    int length() throws Damaged {
        long length = count();
        need(length);
        return (int) length;
    }

    long signed() throws Damaged {
        long folded = count();
        return (folded >>> 1) ^ -(folded & 1);
    }

    long time() throws Damaged {
        long step = signed();
        lastUs += (step & 1) == 0 ? (step >> 1) * TIME_UNIT_US : step >> 1;
        return lastUs;
    }

    double number() throws Damaged {
        long place = count();
        if (place != Packer.LITERAL) {
            return pick(numbers, place - Packer.FIRST_PLACE);
        }
        need(Double.BYTES);
        double number = bytes.getDouble();
        numbers.add(number);
        return number;
    }

    @Nullable
    String textOrNull() throws Damaged {
        long place = count();
        if (place != Packer.LITERAL) {
            return place == Packer.NULL ? null : pick(texts, place - Packer.FIRST_PLACE);
        }
        byte[] utf8 = new byte[length()];
        bytes.get(utf8);
        String text = new String(utf8, StandardCharsets.UTF_8);
        texts.add(text);
        return text;
    }

    String text() throws Damaged {
        String text = textOrNull();
        if (text == null) {
            throw new Damaged("a text is missing");
        }
        return text;
    }

    static <T> T pick(List<T> known, long place) throws Damaged {
        if (place < 0 || place >= known.size()) {
            throw new Damaged("a record refers to something that is not there");
        }
        return known.get((int) place);
    }

    private void need(long length) throws Damaged {
        if (length < 0 || length > bytes.remaining()) {
            throw new Damaged("a record is cut short");
        }
    }
}
