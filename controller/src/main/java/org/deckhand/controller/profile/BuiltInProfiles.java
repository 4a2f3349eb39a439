package org.deckhand.controller.profile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deckhand.controller.config.Spelling;
import org.deckhand.protocol.BadInput;

/** The profiles that ship with Deckhand. The reference machines are put together from parts, so each is written once. */
public final class BuiltInProfiles {
    public static final List<String> NAMES = List.of(
            "demo",
            "bow-roller",
            "thruster",
            "shaft-line",
            "main-shaft",
            "windlass",
            "chain-counter",
            "up-only-windlass",
            "rope-windlass",
            "guarded-windlass",
            "plain-windlass",
            "slow-bow-roller",
            "twin",
            "platform",
            "hatch");

    private BuiltInProfiles() {}

    public static String text(String name) {
        return switch (name) {
            case "demo" -> assembled("anchor", "thruster", "shaft");
            case "bow-roller" -> assembled("anchor");
            case "slow-bow-roller" -> assembled("anchor").replace("# slow", "slow");
            case "plain-windlass" -> assembled("windlass");
            case "thruster" -> assembled("thruster");
            case "shaft-line" -> assembled("shaft");
            case "main-shaft" ->
                assembled("shaft").replace("      run_permit: {gpio: 10}\n", resource("parts/main-shaft-outputs"));
            case "platform", "hatch" -> assembled(name);
            case "twin" ->
                assembled("anchor", "thruster", "stern")
                        .replaceAll("(?m)^  (anchor|thruster):", "$0 &$1")
                        .replace("power_cut: {gpio: 6}", "power_cut: {gpio: 14}");
            default -> {
                if (!NAMES.contains(name)) {
                    throw new BadInput("there is no built-in profile " + Spelling.quoted(name) + ". Use one of: "
                            + String.join(", ", NAMES) + ".");
                }
                yield resource(name);
            }
        };
    }

    /** For every registered type of device, the first built-in profile that has one of them and nothing else. */
    public static Map<String, Profile> byKind() {
        List<Profile> single = NAMES.stream()
                .map(Profile::load)
                .filter(profile -> profile.boat().gear().size() == 1)
                .toList();
        Map<String, Profile> found = new LinkedHashMap<>();
        for (String type : DeviceKinds.types()) {
            found.put(
                    type,
                    single.stream()
                            .filter(profile ->
                                    profile.boat().gear().get(0).spec().type().equals(type))
                            .findFirst()
                            .orElseThrow(
                                    () -> new IllegalStateException("no built-in profile shows a " + type + " alone")));
        }
        return found;
    }

    /** Those, and after its own kind the main shaft, which answers to trouble in quite another way. */
    public static List<Profile> showingEachKind() {
        return byKind().values().stream()
                .flatMap(first -> first.source().equals("shaft-line")
                        ? Stream.of(first, Profile.load("main-shaft"))
                        : Stream.of(first))
                .toList();
    }

    private static String assembled(String... devices) {
        return resource("parts/boat")
                + Stream.of(devices).map(device -> resource("parts/" + device)).collect(Collectors.joining("\n"));
    }

    private static String resource(String name) {
        try (InputStream in = BuiltInProfiles.class.getResourceAsStream("/profiles/" + name + ".yaml")) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
