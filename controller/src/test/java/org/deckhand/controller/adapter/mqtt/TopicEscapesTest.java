package org.deckhand.controller.adapter.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.internal.wire.MqttPublish;
import org.eclipse.paho.client.mqttv3.internal.wire.MqttWireMessage;
import org.junit.jupiter.api.Test;

class TopicEscapesTest {
    private static final byte[] PAYLOAD = "100 %41 \uFE0F".getBytes(StandardCharsets.UTF_8);

    @Test
    void everyCharacterPassesThroughPahoBothWaysAndTheBrokerSeesItAsItIs() throws Exception {
        for (int first = 0; first <= Character.MAX_CODE_POINT; first += 1024) {
            if (first >= Character.MIN_SURROGATE && first <= Character.MAX_SURROGATE) {
                continue;
            }
            String topic = new String(IntStream.range(first, first + 1024).toArray(), 0, 1024);
            MqttMessage message = new MqttMessage(PAYLOAD);
            message.setQos(0);
            MqttPublish sent = new MqttPublish(TopicEscapes.escape(topic), message);
            ByteArrayOutputStream wire = new ByteArrayOutputStream();
            OutputStream out = TopicEscapes.toBroker(wire);
            out.write(sent.getHeader());
            out.write(sent.getPayload());
            out.flush();
            assertThat(wire.toString(StandardCharsets.UTF_8).contains(topic)).isTrue();

            MqttPublish heard = hear(wire.toByteArray());
            assertThat(TopicEscapes.unescape(heard.getTopicName())).isEqualTo(topic);
            assertThat(heard.getMessage().getPayload()).isEqualTo(PAYLOAD);
        }
    }

    @Test
    void aTopicThatIsNotTextOrOutgrowsTheLimitStillReachesPaho() throws Exception {
        assertThat(hear(new byte[] {0x30, 4, 0, 2, (byte) 0xC0, (byte) 0xFF}).getTopicName())
                .isEqualTo("%c0%ff");
        ByteArrayOutputStream huge = new ByteArrayOutputStream();
        huge.write(0x30);
        huge.writeBytes(MqttWireMessage.encodeMBI(2 + 0xFFFF));
        huge.writeBytes(new byte[] {-1, -1});
        huge.writeBytes("\uFE0F".repeat(0xFFFF / 3).getBytes(StandardCharsets.UTF_8));
        assertThat(hear(huge.toByteArray()).getTopicName()).isEqualTo("-");
    }

    private static MqttPublish hear(byte[] wire) throws Exception {
        return (MqttPublish) MqttWireMessage.createWireMessage(
                TopicEscapes.fromBroker(new ByteArrayInputStream(wire)).readAllBytes());
    }
}
