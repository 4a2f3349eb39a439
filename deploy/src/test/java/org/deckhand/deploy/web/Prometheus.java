package org.deckhand.deploy.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deckhand.deploy.Cli;
import org.deckhand.testing.GeneratedDoc;
import org.deckhand.testing.OutsideProgram;

/** A real Prometheus on the shipped configuration, with other targets and a quicker pace. */
final class Prometheus implements AutoCloseable {
    static final Path SHIPPED = GeneratedDoc.ROOT.resolve("deploy/prometheus");
    private final Process process;
    private final String address;

    Prometheus(Path folder, List<URI> targets) throws IOException {
        Files.copy(SHIPPED.resolve("alerts.yml"), folder.resolve("alerts.yml"));
        Path config = Files.writeString(
                folder.resolve("prometheus.yml"),
                Files.readString(SHIPPED.resolve("prometheus.yml"))
                        .replace("_interval: 5s", "_interval: 300ms")
                        .replaceFirst(
                                "targets: .*",
                                "targets: "
                                        + targets.stream()
                                                .map(target -> '"' + target.getAuthority() + '"')
                                                .toList()));
        address = "127.0.0.1:" + Cli.freePort();
        process = new ProcessBuilder(
                        OutsideProgram.require("prometheus").toString(),
                        "--config.file=" + config,
                        "--storage.tsdb.path=" + folder.resolve("tsdb"),
                        "--web.listen-address=" + address)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("prometheus.log").toFile())
                .start();
    }

    JsonNode ask(String path) {
        return Site.eventually()
                .ignoreExceptionsInstanceOf(UncheckedIOException.class)
                .until(
                        () -> Site.ask(HttpRequest.newBuilder(URI.create("http://" + address + "/api/v1/" + path))),
                        answer -> answer.status() != 503)
                .json();
    }

    JsonNode query(String expression) {
        JsonNode answer = ask("query?query=" + URLEncoder.encode(expression, StandardCharsets.UTF_8));
        assertThat(answer.path("status").asText())
                .as(expression + ": " + answer)
                .isEqualTo("success");
        return answer.at("/data/result");
    }

    void awaitData(String expression) {
        Site.eventually()
                .alias(expression + " returns data")
                .until(() -> !query(expression).isEmpty());
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
