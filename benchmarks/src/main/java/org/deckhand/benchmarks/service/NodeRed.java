package org.deckhand.benchmarks.service;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deckhand.benchmarks.harness.BenchmarkContext;
import org.deckhand.benchmarks.harness.BrokerProcess;
import org.deckhand.benchmarks.harness.Child;

/** The baseline: Node-RED 4.1 with one flow, which echoes {@code echo/command} to {@code echo/reply}. */
final class NodeRed {
    private NodeRed() {}

    /** The first call installs it from npm, under benchmarks/target. */
    static Child start(BenchmarkContext shop, BrokerProcess broker) throws IOException, InterruptedException {
        Path home = BenchmarkContext.ROOT.resolve("benchmarks/target/node-red");
        Path program = home.resolve("node_modules/node-red/red.js");
        if (!Files.exists(program)) {
            shop.start(List.of(
                            "npm", "install", "--prefix", home.toString(), "--no-audit", "--no-fund", "node-red@4.1"))
                    .await("^added ");
        }
        Path user = Files.createDirectories(shop.path("node-red"));
        Files.writeString(
                user.resolve("settings.js"),
                "module.exports = {uiHost: '127.0.0.1', flowFile: 'flows.json', telemetry: {enabled: false}};");
        Files.writeString(user.resolve("flows.json"), """
[{"id": "tab", "type": "tab"},
 {"id": "broker", "type": "mqtt-broker", "broker": "127.0.0.1", "port": %d, "protocolVersion": 4, "keepalive": 60},
 {"id": "in", "z": "tab", "type": "mqtt in", "broker": "broker", "topic": "echo/command", "qos": "0", "datatype": "utf8", "wires": [["out"]]},
 {"id": "out", "z": "tab", "type": "mqtt out", "broker": "broker", "topic": "echo/reply", "qos": "0", "wires": []}]
""".formatted(broker.port()));
        Child nodeRed = shop.start(List.of(
                "node",
                program.toString(),
                "--userDir",
                user.toString(),
                "--port",
                String.valueOf(BenchmarkContext.freePort())));
        nodeRed.await("Connected to broker");
        return nodeRed;
    }
}
