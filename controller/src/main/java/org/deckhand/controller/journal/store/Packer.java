package org.deckhand.controller.journal.store;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** Packs values into bytes for {@link Unpacker}. A text or number that has come before is written as its place. */
public final class Packer {
    static final int NULL = 0;
    static final int LITERAL = 1;
    static final int FIRST_PLACE = 2;

    private final Map<String, Integer> texts = new HashMap<>();
    private final Map<Double, Integer> numbers = new HashMap<>();
    private byte[] bytes = new byte[256];
    private int size;
    private long lastUs;

    /** Seven bits to a byte, lowest first. */
    void count(long value) {
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            put(rest | 0x80);
            rest >>>= 7;
        }
        put(rest);
    }

    void signed(long value) {
        count((value << 1) ^ (value >> 63));
    }

    /** As the step from the last time, in ticks where it is a whole number of them. */
    void time(long atUs) {
        long stepUs = atUs - lastUs;
        signed(stepUs % Unpacker.TIME_UNIT_US == 0 ? stepUs / Unpacker.TIME_UNIT_US * 2 : stepUs * 2 + 1);
        lastUs = atUs;
    }

    void number(double value) {
        if (isNew(numbers, value)) {
            long bits = Double.doubleToLongBits(value);
            for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
                put(bits >>> shift);
            }
        }
    }

    void text(@Nullable String text) {
        if (text == null) {
            count(NULL);
        } else if (isNew(texts, text)) {
            byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
            count(utf8.length);
            for (byte each : utf8) {
                put(each);
            }
        }
    }

    private <T> boolean isNew(Map<T, Integer> seen, T value) {
        Integer place = seen.putIfAbsent(value, seen.size());
        count(place == null ? LITERAL : FIRST_PLACE + place);
        return place == null;
    }

    private void put(long lowByte) {
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size);
        }
        bytes[size++] = (byte) lowByte;
    }

    public int size() {
        return size;
    }

    public byte[] from(int offset) {
        return Arrays.copyOfRange(bytes, offset, size);
    }

    public byte[] sealed() {
        return seal(from(0));
    }

    /** As a zlib stream, whose checksum shows the damage that SQLite cannot see. */
    static byte[] seal(byte[] plain) {
        Deflater deflater = new Deflater();
        try {
            deflater.setInput(plain);
            deflater.finish();
            ByteArrayOutputStream sealed = new ByteArrayOutputStream();
            byte[] block = new byte[1024];
            while (!deflater.finished()) {
                sealed.write(block, 0, deflater.deflate(block));
            }
            return sealed.toByteArray();
        } finally {
            deflater.end();
        }
    }
}
