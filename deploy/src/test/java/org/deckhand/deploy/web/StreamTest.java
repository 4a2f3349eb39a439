package org.deckhand.deploy.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.deploy.station.Teardown;
import org.deckhand.protocol.RequestParser;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamTest {
    private static final int MAX_WATCHERS = 32;
    private static final int MAX_CONNECTIONS = 256;
    private final Teardown teardown = new Teardown();
    private Site site;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        site = Site.start(folder, BuiltInProfiles.text("demo"), 1);
    }

    @AfterEach
    void stop() {
        teardown.close();
        site.close();
    }

    private Feed feed() {
        return teardown.add(new Feed(site));
    }

    private void awaitWatchers(int count) {
        Site.eventually()
                .until(() -> site.get("/metrics")
                        .body()
                        .contains("deckhand_stream_clients{boat=\"demo\",device=\"boat\"} " + count + "\n"));
    }

    @Test
    void refusesACommandGivenOnAnOldPictureButNeverAStop() {
        Feed feed = feed();
        long oldMs = feed.asOfMs() - 1501;
        assertThat(feed.command("anchor", "deploy", oldMs, false)).isEqualTo("stale");
        assertThat(site.controller().view("anchor").busy()).isFalse();
        assertThat(feed.command("anchor", "deploy", feed.asOfMs(), false)).isEqualTo("accepted");
        assertThat(feed.command("anchor", "stop", oldMs, false)).isEqualTo("accepted");
        Site.eventually().until(() -> !site.controller().view("anchor").busy());
    }

    @ParameterizedTest
    @ValueSource(strings = {"anchor", "boat"})
    void letsNoHeldButtonUndoAnotherPersonsStop(String stopped) {
        site.controller().command("anchor", "{\"action\":\"deploy\",\"rode_m\":3}");
        site.skipToRest("anchor");
        Feed feed = feed();
        assertThat(feed.command("anchor", "jog-down", feed.asOfMs(), false)).isEqualTo("accepted");
        site.command("thruster", "stop");
        assertThat(feed.command("anchor", "jog-down", feed.asOfMs(), true)).isEqualTo("accepted");

        long beforeMs = feed.asOfMs();
        site.command(stopped, "stop");
        long after = site.get("/api/status").json().path("seen").asLong();
        Site.eventually().until(() -> feed.picture().at("/status/seen").asLong() >= after);
        assertThat(feed.command("anchor", "jog-down", feed.asOfMs(), true)).isEqualTo("stopped");
        assertThat(feed.command("anchor", "jog-down", beforeMs, false)).isEqualTo("stopped");
        assertThat(feed.command("anchor", "jog-down", feed.asOfMs(), false)).isEqualTo("accepted");
    }

    @Test
    void refusesJunkAndClosesOnAMessageTooLarge() {
        Feed feed = feed();
        assertThat(feed.ask("deploy")).isEqualTo("malformed");
        assertThat(feed.ask("{\"device\":\"anchor\",\"command\":\"deploy\"}")).isEqualTo("malformed");
        feed.send("x".repeat(2 * RequestParser.MAX_BYTES + 1));
        assertThat(feed.awaitClose()).startsWith("1009");
    }

    @Test
    void goesOnPastAStalledBrowserAndThenDropsIt() throws IOException {
        Feed healthy = feed();
        teardown.add(site.open(
                "GET /api/stream HTTP/1.1",
                "Host: localhost",
                "Connection: Upgrade",
                "Upgrade: websocket",
                "Sec-WebSocket-Version: 13",
                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==",
                "",
                ""));
        awaitWatchers(2);
        site.command("anchor", "deploy");
        Site.eventually().until(() -> site.controller().view("boat").number("dropped_telemetry") > 0);

        assertThat(healthy.command("thruster", "deploy", healthy.asOfMs(), false))
                .isEqualTo("accepted");
        Site.eventually()
                .until(() -> healthy.picture().at("/status/devices/1/busy").asBoolean());
        // Still connected, so all this happened during the stall.
        awaitWatchers(2);
        awaitWatchers(1);
        assertThat(healthy.command("boat", "stop", 0, false)).isEqualTo("accepted");
    }

    @Test
    void turnsAwayOneWatcherTooManyAndStillTakesAStop() {
        List<Feed> feeds = Stream.generate(this::feed).limit(MAX_WATCHERS).toList();
        awaitWatchers(MAX_WATCHERS);
        assertThat(feed().awaitClose()).isEqualTo("1013 32 clients are watching already. Close one.");
        assertThat(site.command("boat", "stop").verdict()).isEqualTo("200");

        feeds.get(0).close();
        awaitWatchers(MAX_WATCHERS - 1);
        assertThat(feed().picture().at("/status/name").asText()).isEqualTo("demo");
    }

    @Test
    void takesAStopWhileEveryConnectionIsHeldByAnUnfinishedRequest() throws IOException {
        Feed feed = feed();
        awaitWatchers(1);
        List<Socket> held = new ArrayList<>();
        for (int i = 0; i < MAX_CONNECTIONS + 20; i++) {
            held.add(teardown.add(site.open(
                    "POST /api/devices/anchor/command HTTP/1.1", "Host: localhost", "Content-Length: 99", "", "dep")));
        }
        Socket stop = teardown.add(site.open(
                "POST /api/devices/boat/command HTTP/1.1",
                "Host: localhost",
                "Connection: close",
                "Content-Length: 4",
                "",
                "stop"));
        assertThat(new String(stop.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("\"accepted\":true");
        assertThat(feed.command("boat", "stop", 0, false)).isEqualTo("accepted");
        Site.eventually()
                .until(() -> held.stream().filter(StreamTest::wasClosed).count() >= 20);
    }

    private static boolean wasClosed(Socket socket) {
        try {
            socket.setSoTimeout(1);
            socket.getInputStream().readAllBytes();
            return true;
        } catch (IOException e) {
            return !(e instanceof SocketTimeoutException);
        }
    }
}
