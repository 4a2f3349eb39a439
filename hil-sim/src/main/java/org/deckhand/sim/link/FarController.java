package org.deckhand.sim.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Readout;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.core.Stored;
import org.deckhand.protocol.Reply;
import org.deckhand.protocol.RequestParser;
import org.deckhand.protocol.link.BadLine;
import org.deckhand.protocol.link.LinkMessage;
import org.deckhand.protocol.link.Verb;
import org.deckhand.sim.scenario.ControllerEnd;
import org.deckhand.sim.scenario.Probe;
import org.deckhand.sim.scenario.Vocabularies;

/** The linked controller as the plant knows it: by its reports and its replies. */
final class FarController implements ControllerEnd {
    /** A report goes into a trace, where no comma, quote or formula may stand. */
    private static final Pattern PLAIN = Pattern.compile("-?[0-9.]+|([a-z][a-z0-9 -]*)?");

    private static final Reply NO_ANSWER = new Reply(null, false, "no-answer", "no controller is linked.");

    private final PlantPort port;
    private final Map<String, String> reported = new HashMap<>();
    private final List<Probe> keys = new ArrayList<>();
    private CompletableFuture<Reply> awaited = CompletableFuture.completedFuture(NO_ANSWER);

    FarController(Boat boat, PlantPort port) {

        this.port = port;
        // A core that never runs, only to learn what a controller of this profile can report.
        Core like = new Core(boat, Stored.NOTHING, Recorder.NONE, Recorder.NONE, Set.of());
        addGauges(like.shared());
        for (Boat.Gear gear : boat.gear()) {
            String name = gear.name();
            reported.put(name + ".state", "");
            reported.put(name + ".fault", "");
            reported.put(name + ".fault_message", "");
            addNumber(name + ".busy", true);
            addWord(name + ".warning", gear);
            addWord(name + ".notice", gear);
            addGauges(like.device(name));
        }
    }

    private void addGauges(Device device) {
        for (Readout reading : device.readings()) {
            if (LinkReports.isReported(reading.role())) {
                addNumber(device.name() + "." + reading.name(), reading.isFlag());
            }
        }
    }

    private void addNumber(String key, boolean flag) {
        reported.put(key, "");
        keys.add(Probe.ofNumber(key, flag, () -> number(key)));
    }

    private void addWord(String key, Boat.Gear gear) {
        reported.put(key, "");
        keys.add(Probe.ofWord(key, Vocabularies.codes(gear), () -> word(key)));
    }

    private double number(String key) {
        try {
            return word(key).isEmpty() ? Double.NaN : Double.parseDouble(word(key));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private String word(String key) {
        return reported.getOrDefault(key, "");
    }

    /** Says whether the report was of a key that the plant knows. */
    boolean report(String key, String value) throws BadLine {
        if (!key.endsWith(".fault_message") && !PLAIN.matcher(value).matches()) {
            throw new BadLine("it reported " + RequestParser.quote(value) + ", which is no number or code");
        }
        return reported.replace(key, value) != null;
    }

    void reply(String outcome, String message) {
        boolean accepted = outcome.equals(LinkMessage.ACCEPTED);
        awaited.complete(
                new Reply(null, accepted, accepted ? null : outcome.replaceAll("[^a-z0-9-]|^-", "?"), message));
    }

    void gone() {
        reported.replaceAll((key, value) -> "");
        awaited.complete(NO_ANSWER);
    }

    @Override
    public CompletableFuture<Reply> command(String device, String payload) {
        awaited = port.isLinked() ? new CompletableFuture<>() : CompletableFuture.completedFuture(NO_ANSWER);
        port.send(new LinkMessage(Verb.COMMAND, device, payload));
        return awaited;
    }

    @Override
    public String state(String device) {
        return word(device + ".state").isEmpty() ? Device.UNKNOWN : word(device + ".state");
    }

    @Override
    public String fault(String device) {
        return word(device + ".fault");
    }

    @Override
    public List<Probe> keys() {
        return keys;
    }

    @Override
    public String remark(String device) {
        if (!port.isLinked()) {
            return "No controller is linked.";
        }
        return fault(device).isEmpty()
                ? ""
                : device + " has the fault " + fault(device) + ": " + word(device + ".fault_message");
    }
}
