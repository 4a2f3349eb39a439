package org.deckhand.deploy.mqtt;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.eclipse.paho.client.mqttv3.internal.wire.MqttWireMessage;

/** The least of an MQTT client, for the topics that Paho will not send or hear. All is at QoS 0. */
final class PlainClient implements AutoCloseable {
    private final Socket socket;
    private final DataInputStream in;

    PlainClient(int port) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(90_000);
        in = new DataInputStream(socket.getInputStream());
        send(0x10, string("MQTT"), new byte[] {4, 2, 0, 0}, string("plain"));
        receive();
    }

    void publish(String topic, String text, boolean retained) throws IOException {
        send(retained ? 0x31 : 0x30, string(topic), text.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns once the broker has it, and so all that was published before. */
    void subscribe(String filter) throws IOException {
        send(0x82, new byte[] {0, 1}, string(filter), new byte[] {0});
        receive();
    }

    /** The next message's topic and text, with a space between. */
    String next() throws IOException {
        byte[] body = receive();
        int end = 2 + ((body[0] & 0xFF) << 8 | (body[1] & 0xFF));
        return new String(body, 2, end - 2, StandardCharsets.UTF_8) + " "
                + new String(body, end, body.length - end, StandardCharsets.UTF_8);
    }

    private byte[] receive() throws IOException {
        in.readByte();
        return in.readNBytes(MqttWireMessage.readMBI(in).getValue());
    }

    private void send(int type, byte[]... parts) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            body.writeBytes(part);
        }
        socket.getOutputStream().write(type);
        socket.getOutputStream().write(MqttWireMessage.encodeMBI(body.size()));
        body.writeTo(socket.getOutputStream());
    }

    private static byte[] string(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(2 + bytes.length)
                .putShort((short) bytes.length)
                .put(bytes)
                .array();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
