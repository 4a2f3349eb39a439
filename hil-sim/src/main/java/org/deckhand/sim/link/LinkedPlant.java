package org.deckhand.sim.link;

import java.util.function.Consumer;
import org.deckhand.controller.core.Core;
import org.deckhand.protocol.link.BadLine;
import org.deckhand.protocol.link.LinkMessage;
import org.deckhand.protocol.link.Verb;
import org.deckhand.sim.rig.Simulation;

/** A simulation behind a socket, stepped by whoever keeps its time. One thread at a time may use it. */
final class LinkedPlant implements PlantPort.Tenant {
    /** A controller that drives anything sends a heartbeat every tick. */
    private static final long FROZEN_US = 200_000;

    private final Simulation simulation;
    private final PlantPort port;
    private final PlantWires wires;
    private final FarController controller;
    private final boolean watching;
    private final Consumer<String> say;
    private boolean reporting;
    private boolean frozen;

    /** @param watching asks each controller for its states and readings */
    LinkedPlant(Simulation simulation, PlantPort port, boolean watching, Consumer<String> say) {
        this.simulation = simulation;
        this.port = port;
        this.watching = watching;
        this.say = say;
        wires = new PlantWires(simulation, port::send);
        controller = new FarController(simulation.profile().boat(), port);
    }

    FarController controller() {
        return controller;
    }

    /** A controller is linked, and has begun to report. */
    boolean isReporting() {
        return reporting;
    }

    /** Takes in the outputs, and moves. Returns true if this step ends a tick. */
    boolean step() {
        port.receive(nowUs(), this);
        simulation.step();
        if (nowUs() % Core.TICK_US != 0) {
            return false;
        }
        port.answer(nowUs());
        wires.tick(nowUs());
        boolean silent = port.isLinked() && nowUs() - port.heardUs() > FROZEN_US;
        if (silent && !frozen && wires.driven()) {
            simulation.referee().faultHappened("controller.freeze");
            say.accept("the controller has stopped with an output on");
        }
        if (frozen && !silent) {
            simulation.referee().faultEnded("controller.freeze");
        }
        frozen = silent;
        return true;
    }

    /** Sends what the step, and any scenario after it, has changed. */
    void flush() {
        port.flush(nowUs(), wires.quietUs(), this);
    }

    private long nowUs() {
        return simulation.time().nowUs();
    }

    @Override
    public void linked(String from) {
        simulation.referee().faultEnded("controller.kill");
        wires.introduce();
        if (watching) {
            port.send(LinkMessage.of(Verb.WATCH));
        }
        say.accept("a controller is linked, from " + from);
    }

    @Override
    public void hear(LinkMessage message) throws BadLine {
        switch (message.verb()) {
            case OUT -> wires.put(message.subject(), message.number());
            case RESTING, WORKING -> wires.rest(message.verb() == Verb.RESTING);
            case REPORT -> reporting |= controller.report(message.subject(), message.text());
            case REPLY -> controller.reply(message.subject(), message.text());
            default -> {}
        }
    }

    @Override
    public void dropped(String why, boolean wasLinked) {
        reporting = false;
        controller.gone();
        if (wasLinked && wires.driven()) {
            simulation.referee().faultHappened("controller.kill");
        }
        say.accept((wasLinked ? "the controller is gone: " : "a caller was turned away: ") + why);
    }
}
