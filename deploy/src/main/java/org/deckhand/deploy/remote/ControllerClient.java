package org.deckhand.deploy.remote;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import org.deckhand.controller.config.PemFiles;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.profile.WebSettings;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.Payloads;
import org.deckhand.protocol.Reply;
import org.deckhand.protocol.RequestParser;

/** A running controller, reached over HTTP. Each call throws {@link NoAnswer} if it cannot be had. */
public final class ControllerClient {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final String base;
    private final Optional<String> password;
    private final HttpClient http;
    private final ObjectMapper json = new ObjectMapper();

    /** @param authority the certificate to trust, where the controller's is not signed by a public authority */
    public ControllerClient(String url, Optional<String> password, Optional<Path> authority) {
        this.base = base(url);
        this.password = password;
        HttpClient.Builder builder = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .connectTimeout(PATIENCE);
        authority.ifPresent(file -> builder.sslContext(trusting(file)));
        http = builder.build();
    }

    private static String base(String url) {
        if (url.contains("@")) {
            throw new BadInput(
                    "--url must not hold a password. Use --password-file, or " + WebSettings.PASSWORD_VARIABLE + ".");
        }
        String advice = "--url is " + RequestParser.quote(url) + ". It must be like http://localhost:"
                + WebSettings.DEFAULT_PORT + ".";
        try {
            URI uri = new URI(url.contains("://") ? url : "http://" + url);
            if (!uri.getScheme().matches("(?i)https?")
                    || uri.getHost() == null
                    || uri.getPort() > 65_535
                    || uri.getQuery() != null) {
                throw new BadInput(advice);
            }
            return uri.getScheme() + "://" + uri.getRawAuthority()
                    + uri.getRawPath().replaceFirst("/+$", "");
        } catch (URISyntaxException e) {
            throw new BadInput(advice, e);
        }
    }

    private static SSLContext trusting(Path authority) {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, PemFiles.trustManagers(authority), null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new BadInput(authority + " cannot be used for TLS: " + e.getMessage(), e);
        }
    }

    /** The state, findings and telemetry of the boat and each device. */
    public JsonNode status() {
        return get("/api/status", "devices");
    }

    /** One device's part of {@link #status}, or the boat's own. */
    public JsonNode device(String name) {
        JsonNode status = status();
        for (JsonNode device : status.path("devices")) {
            if (device.path("name").asText().equalsIgnoreCase(name)) {
                return device;
            }
        }
        if (name.equalsIgnoreCase(Boat.NAME)) {
            return status.path("boat");
        }
        throw new BadInput("The controller has no device " + RequestParser.quote(name) + ".");
    }

    /** What does not change while it runs: the boat's name, and each device's actions and dimensions. */
    public JsonNode boat() {
        return get("/api/boat", "devices");
    }

    /** An array with each signal's device, name, kind, wire, volts and value. */
    public JsonNode signals() {
        return get("/api/signals", "");
    }

    /**
     * Dates the command by the controller's status, so that it cannot be carried out after this has given up waiting.
     * A stop or silence goes at once and undated. A refusal by the controller is a reply like any other.
     */
    public Reply send(String device, Map<String, ?> command) {
        String action = String.valueOf(command.get("action")).strip().toLowerCase(Locale.ROOT);
        if (action.equals(Command.STOP) || action.equals(Command.SILENCE) || command.containsKey(Payloads.SEEN)) {
            return post(device, command);
        }
        JsonNode seen = status().path(Payloads.SEEN);
        if (!seen.isNumber()) {
            // Version 0.1.0 gives no token, and would refuse one.
            return post(device, command);
        }
        Map<String, Object> dated = new LinkedHashMap<>(command);
        dated.put(Payloads.SEEN, seen.asLong());
        try {
            return post(device, dated);
        } catch (NoAnswer e) {
            throw new NoAnswer(
                    e.getMessage()
                            + " The command may have arrived, so look at the status. If it is held up on its way, it will be refused as late.");
        }
    }

    private Reply post(String device, Map<String, ?> command) {
        String path = "/api/devices/"
                + URLEncoder.encode(device, StandardCharsets.UTF_8).replace("+", "%20") + "/command";
        JsonNode reply = ask(request(path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(Payloads.json(command))));
        if (!reply.has("accepted")) {
            throw stranger();
        }
        return new Reply(
                reply.path("id").textValue(),
                reply.path("accepted").asBoolean(),
                reply.path("reason").textValue(),
                reply.path("message").asText());
    }

    private JsonNode get(String path, String list) {
        JsonNode answer = ask(request(path));
        if (answer.has("accepted")) {
            throw new NoAnswer(base + ": " + answer.path("message").asText());
        }
        if (!(list.isEmpty() ? answer : answer.path(list)).isArray()) {
            throw stranger();
        }
        return answer;
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(base + path)).timeout(PATIENCE);
        // Basic, because a bearer token cannot carry every character that a password may have.
        password.ifPresent(secret -> request.header(
                "Authorization",
                "Basic "
                        + Base64.getEncoder().encodeToString(("deckhand:" + secret).getBytes(StandardCharsets.UTF_8))));
        return request;
    }

    private JsonNode ask(HttpRequest.Builder request) {
        try {
            HttpResponse<byte[]> response = http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            JsonNode answer = json.readTree(response.body());
            if (response.statusCode() == 401 && answer.has("accepted")) {
                throw new NoAnswer(base + ": " + answer.path("message").asText()
                        + " Give it with --password-file, or in " + WebSettings.PASSWORD_VARIABLE + ".");
            }
            return answer;
        } catch (JsonProcessingException e) {
            throw stranger();
        } catch (ConnectException e) {
            throw new NoAnswer("No controller answers at " + base + ". Start it, or give its address with --url.");
        } catch (HttpTimeoutException e) {
            throw new NoAnswer(base + " gave no answer in " + PATIENCE.toSeconds() + " s.");
        } catch (SSLException e) {
            throw new NoAnswer("TLS with " + base + " failed: " + e.getMessage()
                    + ". For a certificate of your own, give --ca-file.");
        } catch (IOException e) {
            throw new NoAnswer("The connection to " + base + " broke: " + e.getMessage()
                    + ". If the controller has TLS, start --url with https://.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new NoAnswer("Interrupted while waiting for " + base + ".");
        }
    }

    private NoAnswer stranger() {
        return new NoAnswer(
                "What answers at " + base + " is not a Deckhand controller. Give the right address with --url.");
    }
}
