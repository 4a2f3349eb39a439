package org.deckhand.controller.loop;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Events;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.signal.Signal;
import org.deckhand.protocol.Action;
import org.deckhand.protocol.Command;

/**
 * Runs throwaway loops, wired to nothing, through commands, faults and emergency stops. The first use of a class can
 * stall a thread for tens of milliseconds, and that must not happen with gear moving.
 */
public final class WarmUp implements Io {
    private static final int LIVES = 3;
    private static final int TICKS = 120;
    private static final int QUIET_TICKS = 10;

    private final Boat boat;
    private final SplittableRandom luck = new SplittableRandom(1);
    private int drains;

    private WarmUp(Boat boat) {
        this.boat = boat;
    }

    public static void of(Boat boat) {
        WarmUp wires = new WarmUp(boat);
        for (int life = 0; life < LIVES; life++) {
            wires.drains = 0;
            try (ControlLoop loop =
                    new ControlLoop(boat, Stored.NOTHING, wakeSignal -> wires, Recorder.NONE, Set.of())) {
                for (int tick = 1; tick <= TICKS; tick++) {
                    wires.command(loop.inbox());
                    loop.pass(tick * Core.TICK_US);
                    loop.outbox().drain(notice -> {});
                }
            }
        }
    }

    private void command(Inbox inbox) {
        Boat.Gear gear = boat.gear().get(luck.nextInt(boat.gear().size()));
        List<Action> actions = luck.nextBoolean() || gear.spec().actions().isEmpty()
                ? Action.COMMON
                : gear.spec().actions();
        Action action = actions.get(luck.nextInt(actions.size()));
        Command command = Command.of(action.name());
        for (Action.Parameter parameter : action.parameters()) {
            command = parameter.required() ? command.with(parameter.name(), parameter.max()) : command;
        }
        inbox.offer(new QueuedCommand(gear.name(), command, refusal -> {}));
    }

    @Override
    public void drain(long atUs, boolean tick, Events core) {
        drains++;
        for (Signal signal : boat.signals().all()) {
            if (!signal.kind().isInput()) {
                continue;
            }
            if (drains == 1) {
                core.input(atUs, signal, 0);
            } else if (drains > QUIET_TICKS && luck.nextInt(QUIET_TICKS) == 0) {
                core.input(atUs, signal, signal.kind().isDigital() ? luck.nextInt(2) : luck.nextInt(100));
            } else if (drains == TICKS - 1) {
                core.lost(atUs, signal, true);
            }
        }
    }

    @Override
    public void write(Signal output, double value) {
        // Wired to nothing.
    }

    @Override
    public void close() {
        // Nothing was claimed.
    }
}
