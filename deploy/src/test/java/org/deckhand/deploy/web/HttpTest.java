package org.deckhand.deploy.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.deploy.Cli;
import org.deckhand.protocol.RequestParser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HttpTest {
    @TempDir
    static Path folder;

    private static Site site;

    @BeforeAll
    static void start() throws IOException {
        site = Site.start(folder.resolve("open"), BuiltInProfiles.text("bow-roller"), 1);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void listensOnLoopbackAndDescribesTheBoat() {
        assertThat(site.url().getHost()).isEqualTo("127.0.0.1");
        JsonNode anchor = site.get("/api/boat").json().at("/devices/0");
        assertThat(anchor.path("type").asText()).isEqualTo("bow-roller");
        assertThat(anchor.path("actions").findValuesAsText("name")).contains("deploy", "rode_m", "stop");
        assertThat(site.get("/api/status")
                        .json()
                        .at("/devices/0/telemetry/anchor_home")
                        .asBoolean())
                .isTrue();
        assertThat(site.get("/api/signals").json().findValuesAsText("name")).contains("estop", "gypsy", "arm_deg");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      anchor | silence                             | 200
      boat   | {"action":"stop","nonsense":        | 200
      anchor | {"action":                          | 400 malformed
      anchor | launch                              | 400 unknown-action
      anchor | {"action":"deploy","rode_m":5000}   | 400 out-of-range
      anchor | {"action":"deploy","rode":5}        | 400 unknown-argument
      anchor | set-rode                            | 400 missing-argument
      winch  | deploy                              | 404 unknown-device
      anchor | {"action":"deploy","expires":"2025-06-01T12:00:00Z"} | 409 expired
      """)
    void answersACommandWithAStatusAndAReason(String device, String body, String verdict) {
        assertThat(site.command(device, body).verdict()).isEqualTo(verdict);
        assertThat(site.controller().view("anchor").busy()).isFalse();
    }

    @Test
    void takesACommandOfTheGreatestSizeAndNoLarger() {
        String largest = "silence" + " ".repeat(RequestParser.MAX_BYTES - "silence".length());
        assertThat(site.command("anchor", largest).verdict()).isEqualTo("200");
        Site.Answer over = site.command("anchor", largest + " ");
        assertThat(over.verdict()).isEqualTo("413 too-large");
        assertThat(over.body()).contains("4096 bytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://other.example", "http://127.0.0.1:1", "null"})
    void refusesAPageFromAnotherOrigin(String origin) {
        assertThat(site.command("anchor", "deploy", "Origin", origin).verdict()).isEqualTo("403 foreign-origin");
        assertThat(site.post("/api/bench", "{\"key\":\"sea.depth_m\",\"value\":3}", "Origin", origin)
                        .verdict())
                .isEqualTo("403 foreign-origin");
        assertThatThrownBy(() -> new Feed(site, "Origin", origin))
                .hasCauseInstanceOf(java.net.http.WebSocketHandshakeException.class);
        assertThat(site.controller().view("anchor").busy()).isFalse();
        assertThat(site.command("anchor", "silence", "Origin", site.url().toString())
                        .verdict())
                .isEqualTo("200");
    }

    @ParameterizedTest
    @CsvSource({
        "other.example, 403",
        "localhost.other.example, 403",
        "127.0.0.1.other.example, 403",
        "localhost:80, 200",
        "'[::1]:80', 200"
    })
    void answersOnlyToItsOwnNames(String host, int status) throws IOException {
        try (Socket socket = site.open(
                "POST /api/devices/anchor/command HTTP/1.1",
                "Host: " + host,
                "Origin: http://" + host,
                "Connection: close",
                "Content-Length: 7",
                "",
                "silence")) {
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 " + status)
                    .contains(status == 200 ? "\"accepted\":true" : "web.host_names");
        }
    }

    @Test
    void servesPagesThatLoadNothingForeignAndCannotBeFramed() {
        Site.Answer page = site.get("/");
        assertThat(page.body()).contains("<title>Deckhand</title>");
        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'self'", "frame-ancestors 'none'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/missing.html", "/profiles/parts/boat.yaml", "/js", "/api/devices/anchor/command"})
    void servesNothingButTheDashboard(String path) {
        assertThat(site.get(path).verdict()).isEqualTo("404 not-found");
    }

    @Test
    void pagesThroughTheEvents() {
        long before = site.get("/api/status").json().path("last_serial").asLong();
        site.controller().set("plant.boat.service", 1);
        Site.eventually()
                .until(() -> site.get("/api/events?after=" + before).body().contains("service-key"));
        site.controller().set("plant.boat.service", 0);
        Site.eventually()
                .until(() -> site.get("/api/events?after=" + before).body().contains("cleared"));

        JsonNode page = site.get("/api/events?limit=1&after=" + before).json();
        assertThat(page.findValuesAsText("serial")).containsExactly(String.valueOf(before + 1));
        assertThat(site.get("/api/events?limit=1001").verdict()).isEqualTo("400 malformed");
        assertThat(site.get("/api/events?after=last").verdict()).isEqualTo("400 malformed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      {"key":"sea.dept_m","value":3}               | 404 unknown-key   | sea.depth_m
      {"key":"sea.depth_m","value":-3}             | 400 out-of-range  | from 0.5 to 1000
      {"key":"sea.depth_m","value":1e999}          | 400 out-of-range  | from 0.5 to 1000
      {"key":"sea.depth_m","value":"deep"}         | 400 malformed     | a number
      {"key":"plant.boat.estop","value":0.5}       | 400 out-of-range  | 0 or 1
      {"fault":"anchor.chain-jamm","injected":true} | 404 unknown-fault | anchor.chain-jam
      [                                            | 400 malformed     | JSON
      """)
    void refusesAWrongChangeToTheBench(String body, String verdict, String advice) {
        Site.Answer answer = site.post("/api/bench", body);
        assertThat(answer.verdict()).isEqualTo(verdict);
        assertThat(answer.body()).contains(advice);
        assertThat(site.controller().value("sea.depth_m")).isEqualTo(8);
    }

    @Test
    void onlyStopsAndSilencesUnderRemoteMonitor() throws IOException {
        try (Site watched = Site.start(
                        folder.resolve("monitor"),
                        BuiltInProfiles.text("bow-roller").replace("remote: control", "remote: monitor"),
                        1);
                Feed feed = new Feed(watched)) {
            assertThat(watched.command("anchor", "deploy").verdict()).isEqualTo("403 monitor-only");
            assertThat(feed.command("anchor", "jog-down", feed.asOfMs(), false)).isEqualTo("monitor-only");
            assertThat(watched.command("anchor", "stop").verdict()).isEqualTo("200");
            assertThat(watched.command("boat", "silence").verdict()).isEqualTo("200");
        }
    }

    @Test
    void saysThatThePortIsTaken() {
        int port = site.url().getPort();
        Cli demo = Cli.run("demo", "--once", "--http-port", String.valueOf(port), "--mqtt-port", "0");
        assertThat(demo.status()).isEqualTo(2);
        assertThat(demo.err())
                .contains("127.0.0.1:" + port, "the port is taken", "--http-port")
                .doesNotContain("Exception");
    }
}
