package org.deckhand.controller.loop;

import java.util.function.Consumer;
import org.deckhand.controller.core.Finding;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/** A command on its way through the loop. The control thread fills in the refusal, and another thread answers. */
public final class QueuedCommand {
    final String device;
    final Command command;
    private final Consumer<@Nullable Finding> answer;

    @Nullable
    Finding refusal;

    /** @param answer gets the refusal, or null if the command was accepted */
    public QueuedCommand(String device, Command command, Consumer<@Nullable Finding> answer) {
        this.device = device;
        this.command = command;
        this.answer = answer;
    }

    public void answer() {
        answer.accept(refusal);
    }
}
