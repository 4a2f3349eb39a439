package org.deckhand.deploy.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.awaitility.core.ConditionFactory;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.ControllerFixture;
import org.deckhand.deploy.station.Connections;
import org.deckhand.deploy.station.RunningController;

/** A controller on the simulated plant, as an HTTP client sees it. */
public record Site(ControllerFixture controller, URI url) implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(1);
    static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Keeps the profile as {@code boat.yaml} in the folder, where the files that it names are looked for. */
    public static Site start(Path folder, String profile, double speed) throws IOException {
        Path file = Files.writeString(Files.createDirectories(folder).resolve("boat.yaml"), profile);
        ControllerFixture controller = ControllerFixture.start(
                Profile.load(file.toString()), new Connections(folder.resolve("data"), null, 0, null), speed);
        return new Site(controller, urlOf(controller.station()));
    }

    static URI urlOf(RunningController station) {
        return URI.create(station.addresses().get(0).replaceFirst("Dashboard +", ""));
    }

    public static ConditionFactory eventually() {
        return await().atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(25))
                .pollInSameThread();
    }

    static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    record Answer(int status, HttpHeaders headers, String body) {
        JsonNode json() {
            return Site.json(body);
        }

        /** Such as {@code 403 monitor-only}, or {@code 200}. */
        String verdict() {
            return (status + " " + (status < 400 ? "" : json().path("reason").asText())).strip();
        }
    }

    static Answer ask(HttpRequest.Builder request, String... headers) {
        try {
            HttpResponse<String> response = HTTP.send(
                    (headers.length == 0 ? request : request.headers(headers))
                            .timeout(PATIENCE)
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
            return new Answer(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    Answer get(String path, String... headers) {
        return ask(HttpRequest.newBuilder(url.resolve(path)), headers);
    }

    Answer post(String path, String body, String... headers) {
        return ask(HttpRequest.newBuilder(url.resolve(path)).POST(HttpRequest.BodyPublishers.ofString(body)), headers);
    }

    Answer command(String device, String body, String... headers) {
        return post("/api/devices/" + device + "/command", body, headers);
    }

    /** A connection that has been sent these lines, for what the JDK's client will not do. */
    Socket open(String... lines) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(2048);
        socket.setSoTimeout((int) PATIENCE.toMillis());
        socket.connect(new InetSocketAddress(url.getHost(), url.getPort()));
        socket.getOutputStream().write(String.join("\r\n", lines).getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    /** Lets the plant run on, in its own time. */
    public void pass(double seconds) {
        double untilS = controller.view("boat").number("uptime_s") + seconds;
        eventually().until(() -> controller.view("boat").number("uptime_s") >= untilS);
    }

    /** The same at once, for a boat that otherwise runs in real time. */
    void skip(double seconds) {
        controller.call(rig -> {
            rig.run(seconds);
            return true;
        });
    }

    void skipToRest(String device) {
        skip(0.1);
        assertThat(controller.<Boolean>call(
                        rig -> rig.runUntil(() -> !controller.view(device).busy(), 200)))
                .isTrue();
    }

    @Override
    public void close() {
        controller.close();
    }
}
