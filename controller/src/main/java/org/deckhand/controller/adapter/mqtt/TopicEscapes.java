package org.deckhand.controller.adapter.mqtt;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.UnaryOperator;
import org.eclipse.paho.client.mqttv3.internal.wire.MqttWireMessage;

/**
 * Keeps all but plain ASCII away from Paho. It takes every character from U+FDD0 to U+FFFF for invalid, though full-width
 * digits and the mark behind many emoji lie there, and its reader dies of one in a topic. So Paho is given each topic
 * and name with such bytes written as %XX, and these streams translate between it and the broker, which sees the true text.
 */
final class TopicEscapes {
    private static final int CONNECT = 1;
    private static final int PUBLISH = 3;
    private static final int SUBSCRIBE = 8;
    private static final int UNSUBSCRIBE = 10;
    private static final int CONNECT_FLAGS_AT = 7;
    private static final int CLIENT_ID_AT = 10;
    private static final int HAS_WILL = 0x04;
    private static final int HAS_USER = 0x80;
    private static final int LONGEST_STRING = 0xFFFF;
    private static final int MORE = 0x80;
    private static final HexFormat HEX = HexFormat.of();

    private TopicEscapes() {}

    static String escape(String text) {
        return new String(escape(text.getBytes(StandardCharsets.UTF_8)), StandardCharsets.US_ASCII);
    }

    static String unescape(String text) {
        return new String(unescape(text.getBytes(StandardCharsets.US_ASCII)), StandardCharsets.UTF_8);
    }

    /** @param in packets of a bounded length, on a socket whose reads do not time out */
    static InputStream fromBroker(InputStream in) {
        return new InputStream() {
            private InputStream packet = nullInputStream();

            @Override
            public int read() throws IOException {
                return fill() ? packet.read() : -1;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return fill() ? packet.read(into, offset, length) : -1;
            }

            private boolean fill() throws IOException {
                if (packet.available() == 0) {
                    int first = in.read();
                    if (first < 0) {
                        return false;
                    }
                    byte[] body = readBody(in);
                    packet = new ByteArrayInputStream(
                            packet(first, first >> 4 == PUBLISH ? translate(body, 0, 1, TopicEscapes::escape) : body));
                }
                return true;
            }
        };
    }

    /** Paho flushes after each whole packet. */
    static OutputStream toBroker(OutputStream out) {
        return new ByteArrayOutputStream() {
            @Override
            public void flush() throws IOException {
                InputStream written = new ByteArrayInputStream(toByteArray());
                reset();
                for (int first = written.read(); first >= 0; first = written.read()) {
                    out.write(packet(first, unescapeStrings(first >> 4, readBody(written))));
                }
                out.flush();
            }
        };
    }

    private static byte[] unescapeStrings(int type, byte[] body) throws IOException {
        return switch (type) {
            case PUBLISH -> translate(body, 0, 1, TopicEscapes::unescape);
            case SUBSCRIBE, UNSUBSCRIBE -> translate(body, 2, 1, TopicEscapes::unescape);
            case CONNECT -> {
                // The client id, the will's topic and text, and the user. The password follows, and is left alone.
                int flags = body[CONNECT_FLAGS_AT];
                int strings = 1 + ((flags & HAS_WILL) == 0 ? 0 : 2) + ((flags & HAS_USER) == 0 ? 0 : 1);
                yield translate(body, CLIENT_ID_AT, strings, TopicEscapes::unescape);
            }
            default -> body;
        };
    }

    /** Changes a run of strings, each of which follows its length in two bytes. */
    private static byte[] translate(byte[] body, int from, int strings, UnaryOperator<byte[]> change)
            throws IOException {
        ByteArrayOutputStream changed = new ByteArrayOutputStream(body.length);
        changed.write(body, 0, from);
        int at = from;
        for (int i = 0; i < strings; i++) {
            int end = at + 2 > body.length
                    ? Integer.MAX_VALUE
                    : at + 2 + ((body[at] & 0xFF) << 8 | (body[at + 1] & 0xFF));
            if (end > body.length) {
                throw new IOException("the other end does not speak MQTT");
            }
            byte[] text = change.apply(Arrays.copyOfRange(body, at + 2, end));
            // A topic that has outgrown MQTT's limit is none of ours, and goes on as one that nobody listens to.
            text = text.length > LONGEST_STRING ? new byte[] {'-'} : text;
            changed.write(text.length >> 8);
            changed.write(text.length);
            changed.writeBytes(text);
            at = end;
        }
        changed.write(body, at, body.length - at);
        return changed.toByteArray();
    }

    private static byte[] escape(byte[] text) {
        StringBuilder escaped = new StringBuilder(text.length);
        for (byte each : text) {
            if (each < ' ' || each > '~' || each == '%') {
                escaped.append('%').append(HEX.toHexDigits(each));
            } else {
                escaped.append((char) each);
            }
        }
        return escaped.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] unescape(byte[] text) {
        ByteArrayOutputStream plain = new ByteArrayOutputStream(text.length);
        int at = 0;
        while (at < text.length) {
            boolean escaped = text[at] == '%';
            plain.write(
                    escaped
                            ? HexFormat.fromHexDigit(text[at + 1]) << 4 | HexFormat.fromHexDigit(text[at + 2])
                            : text[at]);
            at += escaped ? 3 : 1;
        }
        return plain.toByteArray();
    }

    /** A packet's length comes first, seven bits a byte from the lowest up. */
    private static byte[] readBody(InputStream in) throws IOException {
        DataInputStream data = new DataInputStream(in);
        int length = 0;
        int digit = MORE;
        for (int shift = 0; (digit & MORE) != 0; shift += 7) {
            digit = data.readUnsignedByte();
            length |= (digit & ~MORE) << shift;
        }
        byte[] body = new byte[length];
        data.readFully(body);
        return body;
    }

    private static byte[] packet(int first, byte[] body) {
        ByteArrayOutputStream packet = new ByteArrayOutputStream(body.length + 5);
        packet.write(first);
        packet.writeBytes(MqttWireMessage.encodeMBI(body.length));
        packet.writeBytes(body);
        return packet.toByteArray();
    }
}
