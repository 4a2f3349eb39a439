package org.deckhand.sim.scenario;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.config.Spelling;
import org.deckhand.protocol.Action;

/** Reads a scenario's steps against the names that its target knows. */
final class StepReader {
    private static final List<String> KINDS =
            List.of("set", "force", "release", "inject", "clear", "command", "controller", "wait", "expect");
    private static final List<String> TEXT_FIELDS = List.of("action", "id", "expires");
    private static final double LONGEST_WAIT_S = 7 * 86_400;

    private final Vocabulary known;
    private final ExpectationReader conditions;

    StepReader(Vocabulary known) {
        this.known = known;
        conditions = new ExpectationReader(known.keys());
    }

    List<ScenarioStep> read(List<Node> items) {
        List<ScenarioStep> steps = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            steps.add(read(items.get(i), i + 1 < items.size() && looksAtTheReply(items.get(i + 1))));
        }
        return List.copyOf(steps);
    }

    private static boolean looksAtTheReply(Node step) {
        return step.isMapping()
                && step.find("expect").filter(Node::isMapping).stream()
                        .flatMap(expect -> expect.entries().keySet().stream())
                        .anyMatch(key -> key.startsWith("reply."));
    }

    private ScenarioStep read(Node step, boolean replyIsChecked) {
        Map<String, Node> entries = step.entries();
        for (Map.Entry<String, Node> entry : entries.entrySet()) {
            if (!KINDS.contains(entry.getKey())) {
                throw entry.getValue().error("is not a kind of step." + Spelling.advice(entry.getKey(), KINDS));
            }
        }
        if (entries.size() != 1) {
            throw step.error("must do one thing, not " + entries.size() + ". Start each step with a dash.");
        }
        String kind = entries.keySet().iterator().next();
        Node body = step.get(kind);
        return switch (kind) {
            case "set" -> new ScenarioStep.Set(values(body, known.settings(), "cannot be set."));
            case "force" -> new ScenarioStep.Force(values(body, known.inputs(), "is not an input of this profile."));
            case "release" ->
                new ScenarioStep.Release(names(body, known.inputs().keySet(), ""));
            case "inject" -> new ScenarioStep.Inject(faults(body));
            case "clear" -> new ScenarioStep.Clear(faults(body));
            case "command" -> command(body, replyIsChecked);
            case "controller" -> controller(body);
            case "wait" -> waiting(body);
            default -> new ScenarioStep.Expect(conditions.read(body));
        };
    }

    private static Map<String, Value> values(Node body, Map<String, Vocabulary.Range> ranges, String otherwise) {
        Map<String, Value> values = new LinkedHashMap<>();
        Names.entries(body, ranges.keySet(), otherwise).forEach((key, node) -> {
            Vocabulary.Range range = Objects.requireNonNull(ranges.get(key));
            values.put(
                    key,
                    range.flag()
                            ? new Value.Flag(node.bool())
                            : new Value.Quantity(
                                    node.between(range.least(), range.most()).number()));
        });
        return values;
    }

    private List<String> faults(Node body) {
        return names(body, known.faults(), " \"deckhand bench --faults\" lists the faults.");
    }

    private static List<String> names(Node body, Collection<String> names, String hint) {
        return Names.oneOrMore(body).stream()
                .map(node -> Names.word(node, names, hint))
                .toList();
    }

    private ScenarioStep controller(Node body) {
        ScenarioStep.Controller step = body.choice(ScenarioStep.Controller.class);
        if (!known.controllerSteps().contains(step)) {
            throw body.error("cannot be done to a controller in another process. Play this scenario with bench.");
        }
        return step;
    }

    /** A command that the device cannot understand is a typing mistake, unless the next step looks at its reply. */
    private ScenarioStep command(Node body, boolean replyIsChecked) {
        if (known.actions().isEmpty()) {
            throw body.error("needs a way to reach the controller, and there is none here.");
        }
        String device = body.get("device").oneOf(known.actions().keySet());
        List<Action> actions = Objects.requireNonNull(known.actions().get(device));
        Node actionNode = body.get("action");
        String action = replyIsChecked
                ? actionNode.text().strip().toLowerCase(Locale.ROOT)
                : actionNode.oneOf(actions.stream().map(Action::name).toList());
        List<String> keys = new ArrayList<>(TEXT_FIELDS);
        keys.add("override");
        actions.stream()
                .filter(each -> each.name().equals(action))
                .forEach(each -> each.parameters().forEach(parameter -> keys.add(parameter.name())));
        Map<String, Value> fields = new LinkedHashMap<>(Map.of("action", new Value.Word(action)));
        body.entries().forEach((key, node) -> {
            if (key.equals("device") || key.equals("action")) {
                return;
            }
            if (keys.stream().noneMatch(known -> Names.inAnotherUnit(key, known))
                    && !(replyIsChecked && Names.isPlain(key))) {
                throw node.error("is not an argument of " + action + "." + Spelling.advice(key, keys));
            }
            fields.put(key, field(key, node, replyIsChecked));
        });
        return new ScenarioStep.Command(device, fields);
    }

    private static Value field(String key, Node node, boolean replyIsChecked) {
        if (TEXT_FIELDS.contains(key)) {
            return new Value.Word(node.text());
        }
        if (key.equals("override")) {
            return new Value.Flag(node.bool());
        }
        boolean word = replyIsChecked && node.text().chars().noneMatch(Character::isDigit);
        return word ? new Value.Word(node.text()) : new Value.Quantity(node.number());
    }

    private ScenarioStep waiting(Node body) {
        boolean timed = body.has("for_s");
        if (timed && (body.has("until") || body.has("within_s"))) {
            throw body.error("takes either for_s, or until with within_s, but not both.");
        }
        boolean until = body.has("until") || body.has("within_s");
        return new ScenarioStep.Wait(
                body.get(until ? "within_s" : "for_s")
                        .between(0, LONGEST_WAIT_S)
                        .number(),
                until ? conditions.read(body.get("until")) : List.of(),
                body.find("while").map(conditions::read).orElse(List.of()));
    }
}
