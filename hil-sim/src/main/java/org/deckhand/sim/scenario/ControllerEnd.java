package org.deckhand.sim.scenario;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.deckhand.protocol.Reply;
import org.jspecify.annotations.Nullable;

/** The controller as a scenario reaches it: in this process, or at the far end of a link. */
public interface ControllerEnd {
    /** Sends a payload as MQTT would carry it. The scenario goes on when the reply has come, so one must come. */
    CompletableFuture<Reply> command(String device, String payload);

    /** {@code unknown} while the controller is not there. */
    String state(String device);

    /** The code of the latched fault, or empty. */
    String fault(String device);

    /** Whatever else it shows, such as {@code anchor.rode_m}. A signal that is not among them is read at its wire. */
    List<Probe> keys();

    /** The device's fault or latest warning as a sentence, to explain a failure. It may be empty. */
    default String remark(String device) {
        return "";
    }

    /** What {@link #undergo} can do. */
    default Set<ScenarioStep.Controller> steps() {
        return Set.of();
    }

    default void undergo(ScenarioStep.Controller step) {
        throw new IllegalArgumentException(step.yaml() + " is not among this controller's steps");
    }

    /** It has had a power cut, and is not yet ready again. */
    default boolean isRestarting() {
        return false;
    }

    /** Why the run cannot go on, such as an exception in the controller or the plant. */
    default @Nullable String breakdown() {
        return null;
    }
}
