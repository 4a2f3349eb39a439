package org.deckhand.deploy.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.deploy.Cli;
import org.deckhand.testing.OutsideProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;

class AccessTest {
    private static final String CREW = "crew-secret-4711";
    private static final String VIEWER = "viewer-secret-0815";
    private static final String AUTHORIZATION = "Authorization";

    @TempDir
    Path folder;

    private Site start(String more) throws IOException {
        Files.writeString(folder.resolve("crew"), CREW + "\r\n");
        Files.writeString(folder.resolve("viewer"), VIEWER);
        return Site.start(
                folder,
                BuiltInProfiles.text("bow-roller") + "\nweb: {password_file: crew, viewer_password_file: viewer" + more
                        + "}\n",
                1);
    }

    private static String signIn(Site site, String password) {
        return site.post("/session", "{\"password\":\"" + password + "\"}")
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow();
    }

    @Test
    void letsTheCrewStopFromAnAddressThatIsShutOutAndLogsWhy() throws IOException {
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        Logger logger = (Logger) LoggerFactory.getLogger("org.deckhand.controller.adapter.web.Passwords");
        logger.setLevel(Level.WARN);
        logger.addAppender(log);
        log.start();
        try (Site site = start("")) {
            String cookie = signIn(site, CREW).replaceFirst(";.*", "");
            for (int i = 0; i < 10; i++) {
                site.get("/metrics", AUTHORIZATION, "Bearer outdated-" + i);
            }

            assertThat(site.command("anchor", "deploy", "Cookie", cookie).verdict())
                    .isEqualTo("429 too-many-guesses");
            assertThat(site.command("anchor", "stop", "Cookie", cookie).verdict())
                    .isEqualTo("200");
            assertThat(site.command("BOAT", "stop", AUTHORIZATION, "Bearer " + CREW)
                            .verdict())
                    .isEqualTo("200");
            assertThat(log.list)
                    .extracting(ILoggingEvent::getFormattedMessage)
                    .containsExactly(
                            "A wrong web password came from 127.0.0.1. Does a program there still have an old one?",
                            "10 different wrong web passwords came from 127.0.0.1. For a minute it can only stop.");
            assertThat(site.command("anchor", "stop", AUTHORIZATION, "Bearer " + VIEWER)
                            .verdict())
                    .isEqualTo("403 viewer-only");
            assertThat(site.command("anchor", "stop", AUTHORIZATION, "Bearer outdated")
                            .verdict())
                    .isEqualTo("401 wrong-password");
        } finally {
            logger.detachAppender(log);
            logger.setLevel(null);
        }
    }

    @Test
    void tellsNothingAndDoesNothingWithoutThePassword() throws IOException {
        try (Site site = start("")) {
            for (String path :
                    List.of("/api/boat", "/api/status", "/api/signals", "/api/events", "/api/bench", "/metrics")) {
                assertThat(site.get(path).verdict()).as(path).isEqualTo("401 password-needed");
                assertThat(site.get(path, AUTHORIZATION, "Bearer " + CREW).verdict())
                        .as(path)
                        .isEqualTo("200");
            }
            assertThat(site.command("anchor", "deploy").verdict()).isEqualTo("401 password-needed");
            assertThat(site.command("anchor", "deploy", AUTHORIZATION, "Bearer wrong")
                            .verdict())
                    .isEqualTo("401 wrong-password");
            assertThatThrownBy(() -> new Feed(site))
                    .hasCauseInstanceOf(java.net.http.WebSocketHandshakeException.class);
            assertThat(site.controller().view("anchor").busy()).isFalse();

            String cookie = signIn(site, CREW);
            assertThat(cookie).contains("HttpOnly", "SameSite=Strict");
            assertThat(site.command("anchor", "deploy", "Cookie", cookie.substring(0, cookie.indexOf(';')))
                            .verdict())
                    .isEqualTo("200");
        }
    }

    @Test
    void letsTheViewerOnlyWatch() throws IOException {
        String[] viewer = {AUTHORIZATION, "Bearer " + VIEWER};
        try (Site site = start("");
                Feed feed = new Feed(site, viewer)) {
            assertThat(site.get("/metrics", viewer).verdict()).isEqualTo("200");
            assertThat(site.command("anchor", "deploy", viewer).verdict()).isEqualTo("403 viewer-only");
            assertThat(site.post("/api/bench", "{\"key\":\"sea.depth_m\",\"value\":3}", viewer)
                            .verdict())
                    .isEqualTo("403 viewer-only");
            assertThat(feed.command("anchor", "deploy", feed.asOfMs(), false)).isEqualTo("viewer-only");
        }
    }

    @Test
    void answersToAListedHostName() throws IOException {
        try (Site site = start(", host_names: [Deckhand.local]");
                Socket socket = site.open(
                        "GET /api/status HTTP/1.1",
                        "Host: deckhand.local:8080",
                        "Authorization: Bearer " + CREW,
                        "Connection: close",
                        "",
                        "")) {
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 200");
        }
    }

    @Test
    void putsNoSecretInAPageALogOrTheJournal() throws IOException {
        Logger own = (Logger) LoggerFactory.getLogger("org.deckhand");
        Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        Level before = own.getLevel();
        log.list = new CopyOnWriteArrayList<>();
        log.start();
        root.addAppender(log);
        own.setLevel(Level.TRACE);
        List<String> told = new ArrayList<>();
        try (Site site = start("")) {
            for (String path : List.of(
                    "/",
                    "/api/boat",
                    "/api/status",
                    "/api/signals",
                    "/api/events",
                    "/api/bench",
                    "/metrics",
                    "/crew")) {
                told.add(site.get(path, AUTHORIZATION, "Bearer " + CREW).toString());
            }
            told.add(signIn(site, CREW));
            told.add(site.post("/session", "{\"password\":" + CREW).toString());
            told.add(site.get("/api/status", AUTHORIZATION, "Bearer " + CREW + "x")
                    .toString());
            told.add(site.command("anchor", "deploy", AUTHORIZATION, "Bearer " + CREW)
                    .toString());
            site.open("POST /session HTTP/1.1", "Host: localhost", "Content-Length: 99", "", "{\"password\":\"" + CREW)
                    .close();
            Site.eventually()
                    .until(() ->
                            log.list.stream().anyMatch(line -> line.getMessage().contains("broke off")));
            site.skip(3);
        } finally {
            own.setLevel(before);
            root.detachAppender(log);
        }
        assertThat(log.list).noneMatch(line -> line.getLevel().equals(Level.ERROR));
        log.list.forEach(line -> told.add(line.getFormattedMessage()));
        try (Stream<Path> files = Files.walk(folder.resolve("data"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                told.add(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        assertThat(told)
                .anyMatch(text -> text.startsWith("SQLite"))
                .noneMatch(text -> text.contains(CREW) || text.contains(VIEWER));
    }

    @Test
    void speaksTlsToAClientThatTrustsItsCertificate() throws Exception {
        Process openssl = new ProcessBuilder(List.of((OutsideProgram.require("openssl")
                                + " req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -noenc -days 2"
                                + " -subj /CN=deckhand -addext subjectAltName=IP:127.0.0.1 -keyout web.key -out web.crt")
                        .split(" ")))
                .directory(folder.toFile())
                .start();
        assertThat(openssl.waitFor()).isZero();
        try (Site site = start(", certificate_file: web.crt, key_file: web.key")) {
            String url = site.url().toString();
            String password = folder.resolve("crew").toString();
            assertThat(url).startsWith("https://");

            Cli trusting = Cli.run(
                    "status",
                    "--url",
                    url,
                    "--password-file",
                    password,
                    "--ca-file",
                    folder.resolve("web.crt").toString());
            assertThat(trusting.out()).as(trusting.err()).contains("anchor: stowed");
            Cli wary = Cli.run("status", "--url", url, "--password-file", password);
            assertThat(wary.status()).isEqualTo(1);
            assertThat(wary.err()).contains("--ca-file");
            Cli plain = Cli.run("status", "--url", url.replace("https", "http"));
            assertThat(plain.status()).isEqualTo(1);
            assertThat(plain.err()).contains("https://");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      {host_names: [deckhand.local]}   | other computers could command the gear
      {password: crew-secret-4711}     | password_file
      {password_file: missing}         | missing
      {listen: deckhand.local}         | must be an IP address
      {certificate_file: web.crt}      | needs both certificate_file and key_file
      {host_names: ["*.local"]}        | bare host name
      """)
    void refusesToStartOnUnsafeOrWrongSettings(String section, String advice) throws IOException {
        Path profile = Files.writeString(
                folder.resolve("boat.yaml"), BuiltInProfiles.text("bow-roller") + "\nweb: " + section + "\n");
        Cli demo = Cli.run("demo", "--once", "--http-port", "0", "--mqtt-port", "0", "--profile", profile.toString());
        assertThat(demo.status()).isEqualTo(2);
        assertThat(demo.err()).contains(advice).doesNotContain(CREW, "Exception");
    }
}
