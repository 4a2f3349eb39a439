package org.deckhand.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.deploy.Cli;
import org.deckhand.deploy.web.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatusAndSendTest {
    @TempDir
    Path folder;

    private Site start(String more) throws IOException {
        return Site.start(folder, BuiltInProfiles.text("bow-roller") + more, 30);
    }

    private static Cli run(Object url, String line) {
        return Cli.run(Stream.concat(Stream.of(line.split(" ")), Stream.of("--url", url.toString()))
                .toArray(String[]::new));
    }

    private static void expect(Cli cli, int status, String... texts) {
        assertThat(cli.out() + cli.err()).contains(texts).doesNotContain("Exception");
        assertThat(cli.status()).as(cli.out() + cli.err()).isEqualTo(status);
    }

    @Test
    void deploysFollowsAndShowsTheResult() throws IOException {
        try (Site site = start("")) {
            expect(run(site.url(), "status"), 0, "remote: control", "anchor: stowed", "depth_m=8", "anchor_home");
            expect(run(site.url(), "send anchor deploy rode_m=12 --wait"), 0, "anchor: deployed");

            expect(run(site.url(), "status"), 0, "usual_veer_m_s=", "usual_haul_overrun_mm=", "usual_veer_a=");
            Cli json = run(site.url().getAuthority(), "status --json");
            assertThat(new ObjectMapper()
                            .readTree(json.out())
                            .at("/devices/0/telemetry/rode_m")
                            .asDouble())
                    .isCloseTo(12, within(0.5));
        }
    }

    @Test
    void exitsOneOnARefusalOrAFault() throws IOException {
        try (Site site = start("")) {
            site.controller().set("boat.speed_kn", 6);
            Site.eventually().until(() -> site.controller().view("boat").number("speed_kn") > 5);
            expect(run(site.url(), "send anchor deploy"), 1, "deploy refused", "6.0 kn");
            expect(run(site.url(), "status"), 0, "blocks deploy");

            site.controller().inject("anchor.arm-jammed");
            expect(run(site.url(), "send anchor deploy override=yes --wait"), 1, "arm-stuck");
            expect(run(site.url(), "status"), 0, "anchor: fault", "FAULT arm-stuck");
        }
    }

    @Test
    void takesAndShowsFeet() throws IOException {
        try (Site site = start("units: feet")) {
            expect(run(site.url(), "send anchor deploy rode_m=12,5"), 0, "deploy accepted: rode 41.0 ft.");
            expect(run(site.url(), "send Anchor deploy rode_ft=60"), 0, "deploy accepted: rode 60.0 ft.");
            expect(run(site.url(), "status"), 0, "target_ft=60 ", "depth_ft=26.");
            expect(run(site.url(), "status --json"), 0, "\"target_m\" : 18.288");
            expect(run(site.url(), "send ANCHOR stop --wait"), 0, "anchor: stop accepted");
        }
    }

    @Test
    void exitsTwoOnAMistypedCommandButAlwaysStops() throws IOException {
        try (Site site = start("")) {
            expect(run(site.url(), "send anchor deploy 30"), 2, "KEY=VALUE");
            expect(run(site.url(), "send anchor deploy scope=3 scope=4"), 2, "twice");
            expect(run(site.url(), "send anchor"), 2, "ACTION");
            expect(run(site.url(), "send ankor deploy"), 2, "unknown-device", "anchor");
            expect(run(site.url(), "send an/chor deploy"), 2, "no device");
            expect(run(site.url(), "send anchor launch"), 2, "unknown-action", "deploy");
            expect(run(site.url(), "send anchor deploy rode_m=5000"), 2, "out-of-range");
            expect(run(site.url(), "send anchor deploy rode_m=twelve"), 2, "must be a number");
            expect(run(site.url(), "send anchor deploy rode_m=+5"), 2, "or give more_m");
            assertThat(site.controller().view("anchor").busy()).isFalse();

            expect(run(site.url(), "send anchor deploy"), 0, "accepted");
            expect(run(site.url(), "send boat stop now! --wait"), 0, "accepted");
            Site.eventually().until(() -> !site.controller().view("anchor").busy());
            assertThat(site.controller().hub().stops("anchor")).isEqualTo(1);
        }
    }

    @Test
    void saysHowToGiveThePassword() throws IOException {
        Path password = Files.writeString(folder.resolve("password"), "Schlüssel: zum Boot\n");
        try (Site site = start("\nweb: {password_file: password}\n")) {
            expect(run(site.url(), "status"), 1, "--password-file", "DECKHAND_WEB_PASSWORD");
            expect(run(site.url(), "send anchor stop"), 1, "--password-file");
            expect(
                    Cli.run(
                            "send",
                            "anchor",
                            "stop",
                            "--url",
                            site.url().toString(),
                            "--password-file",
                            password.toString()),
                    0,
                    "accepted");
            Cli inUrl = run("http://crew:hidden-word@" + site.url().getAuthority(), "status");
            expect(inUrl, 2, "must not hold a password");
            assertThat(inUrl.err()).doesNotContain("hidden-word");
        }
    }

    @Test
    void saysWhenNoControllerIsThere() throws IOException {
        HttpServer other = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        String url = "http://127.0.0.1:" + other.getAddress().getPort();
        other.start();
        try {
            expect(run(url, "status"), 1, "not a Deckhand controller");
            expect(run(url, "send anchor stop"), 1, "not a Deckhand controller");
            expect(run(url.replace("http", "ftp"), "status"), 2, "It must be like http://");
        } finally {
            other.stop(0);
        }
        // Bound and not listening, so the port is ours and refuses.
        try (Socket silent = new Socket()) {
            silent.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            expect(run("127.0.0.1:" + silent.getLocalPort(), "status"), 1, "No controller answers", "--url");
        }
    }
}
