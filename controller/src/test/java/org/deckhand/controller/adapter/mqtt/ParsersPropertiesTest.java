package org.deckhand.controller.adapter.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.deckhand.controller.profile.BrokerUrl;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Endpoint;

class ParsersPropertiesTest {
    @Property(seed = "1883", tries = 300)
    void aBrokerUrlReadsBackAsItWasPrinted(
            @ForAll("hosts") String host, @ForAll @IntRange(min = 1, max = 65535) int port, @ForAll boolean tls) {
        BrokerUrl url = new BrokerUrl(host, port, tls);
        assertThat(BrokerUrl.parse(url.toString())).isEqualTo(url);
    }

    @Property(seed = "1884")
    void anyTextIsAnAddressOrAClearRefusal(@ForAll("scraps") String text) {
        assertPortOrRefusal(() -> BrokerUrl.parse(text).port());
        assertPortOrRefusal(() -> Endpoint.parse(text).port());
    }

    @Property(seed = "1885", tries = 300)
    void aPasswordInTheUrlIsRefusedAndNeverQuoted(@ForAll("scraps") String before, @ForAll("scraps") String after) {
        assertThatThrownBy(() -> BrokerUrl.parse(before + "hunter2@" + after))
                .isInstanceOf(BadInput.class)
                .hasMessageNotContaining("hunter2");
    }

    @Property(seed = "1886", tries = 100)
    void packetsPassWholeOrCutToTheLimitHoweverTheyArrive(
            @ForAll @Size(max = 4) List<@From("lengths") Integer> lengths,
            @ForAll @IntRange(min = 1, max = 9000) int chunk)
            throws IOException {
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        for (int length : lengths) {
            writePacket(sent, length);
            writePacket(expected, Math.min(length, PacketLimit.LONGEST));
        }
        InputStream trickle = new ByteArrayInputStream(sent.toByteArray()) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, chunk));
            }
        };
        assertThat(Arrays.mismatch(new PacketLimit(trickle).readAllBytes(), expected.toByteArray()))
                .isEqualTo(-1);
    }

    @Property(seed = "1887", tries = 300)
    void noiseNeverGrowsAndAtWorstEndsTheConnection(@ForAll @Size(max = 60) byte[] noise) {
        try {
            assertThat(new PacketLimit(new ByteArrayInputStream(noise)).readAllBytes().length)
                    .isLessThanOrEqualTo(noise.length);
        } catch (IOException e) {
            assertThat(e).hasMessageContaining("does not speak MQTT");
        }
    }

    @Provide
    Arbitrary<String> hosts() {
        return Arbitraries.oneOf(
                Arbitraries.of("[::1]", "127.0.0.1"),
                Arbitraries.strings().withChars("abz09.-").ofMinLength(1).ofMaxLength(20));
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "tcp://",
                        "SSL://",
                        "ws://",
                        "pi",
                        ":",
                        "::",
                        "[",
                        "]",
                        "1883",
                        "0",
                        "99999999999",
                        "-1",
                        "/",
                        " ",
                        "é",
                        "٣",
                        "\n")
                .list()
                .ofMaxSize(5)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<Integer> lengths() {
        return Arbitraries.oneOf(
                Arbitraries.of(0, 127, 128, 16_383, 16_384, PacketLimit.LONGEST, PacketLimit.LONGEST + 1),
                Arbitraries.integers().between(0, 2 * PacketLimit.LONGEST));
    }

    private static void assertPortOrRefusal(IntSupplier port) {
        try {
            assertThat(port.getAsInt()).isBetween(0, 65535);
        } catch (BadInput refusal) {
            assertThat(refusal.getMessage()).endsWith(".");
        }
    }

    private static void writePacket(ByteArrayOutputStream out, int length) {
        out.write(0x30);
        int rest = length;
        for (; rest >= 128; rest /= 128) {
            out.write(128 + rest % 128);
        }
        out.write(rest);
        for (int i = 0; i < length; i++) {
            out.write(i * 31);
        }
    }
}
