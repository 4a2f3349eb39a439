package org.deckhand.benchmarks.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Stream;
import org.deckhand.benchmarks.harness.BenchmarkContext;
import org.deckhand.benchmarks.harness.BrokerProcess;
import org.deckhand.benchmarks.harness.Child;

/** {@code deckhand run} with all three devices, on a plant across the link. */
final class Installation {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> GEAR = List.of("anchor", "thruster");

    private final BenchmarkContext shop;
    private final BrokerProcess broker;
    private final String plant;
    private final int port;
    private final HttpClient http = HttpClient.newHttpClient();

    Installation(BenchmarkContext shop, BrokerProcess broker) throws IOException, InterruptedException {
        this.shop = shop;
        this.broker = broker;
        port = BenchmarkContext.freePort();
        plant = shop.start(deckhand("plant", "demo", "--listen", "127.0.0.1:0")).await("listening on (\\S+)");
    }

    private static List<String> deckhand(String... args) {
        return Stream.concat(Stream.of(BenchmarkContext.ROOT.resolve("deckhand").toString()), Stream.of(args))
                .toList();
    }

    /** Returns when it says that it is ready. */
    Child startController() throws InterruptedException {
        return startController("demo");
    }

    Child startController(String profile) throws InterruptedException {
        Child controller = shop.start(deckhand(
                "run",
                profile,
                "--plant",
                plant,
                "--broker",
                broker.url(),
                "--http-port",
                String.valueOf(port),
                "--data",
                shop.path("data").toString()));
        controller.await("is ready");
        return controller;
    }

    /** Deploys and retracts both mechanisms. */
    void cycle() throws IOException, InterruptedException {
        move("deploy", "deployed");
        move("retract", "stowed");
    }

    private void move(String action, String goal) throws IOException, InterruptedException {
        for (String device : GEAR) {
            String rode = device.equals("anchor") && action.equals("deploy") ? ",\"rode_m\":12" : "";
            command(device, action, rode);
        }
        for (String device : GEAR) {
            for (int waitedS = 0; !lastEvent(device).path("state").asText().equals(goal); waitedS++) {
                if (waitedS > 180) {
                    throw new IllegalStateException(device + " did not get there: " + lastEvent(device));
                }
                Thread.sleep(1000);
            }
        }
    }

    /** @param more further fields of the payload, each after a comma */
    void command(String device, String action, String more) throws IOException, InterruptedException {
        JsonNode reply = send(request("/api/devices/" + device + "/command")
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("{\"action\":\"" + action + "\"" + more + "}")));
        if (!reply.path("accepted").asBoolean()) {
            throw new IllegalStateException(reply.toString());
        }
    }

    JsonNode lastEvent(String device) throws IOException, InterruptedException {
        JsonNode last = JSON.createObjectNode();
        for (JsonNode event : send(request("/api/events?limit=200"))) {
            if (event.path("device").asText().equals(device)
                    && event.path("seq").asLong() > last.path("seq").asLong()) {
                last = event;
            }
        }
        return last;
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .version(HttpClient.Version.HTTP_1_1);
    }

    private JsonNode send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return JSON.readTree(
                http.send(request.build(), HttpResponse.BodyHandlers.ofString()).body());
    }
}
