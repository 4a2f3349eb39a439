package org.deckhand.sim.bench;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Warning;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Reply;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Readings;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Setup;
import org.deckhand.sim.scenario.ControllerEnd;
import org.deckhand.sim.scenario.Probe;
import org.deckhand.sim.scenario.ScenarioSetup;
import org.deckhand.sim.scenario.ScenarioStep;
import org.deckhand.sim.scenario.ScenarioTarget;
import org.deckhand.sim.scenario.Vocabularies;
import org.jspecify.annotations.Nullable;

/** A rig as a scenario's target: it keeps the virtual time, and a log of what the controller said. */
public final class TestBed implements ControllerEnd {
    private static final int LOG_LINES = 200;
    private static final long NEVER = Long.MAX_VALUE;

    private final Rig rig;
    private final ScenarioTarget target;

    private final Deque<Outcome.Entry> log = new ArrayDeque<>();

    /** Each device's latest warning or note. */
    private final Map<String, BoatEvent> said = new HashMap<>();

    private long powerReturnsUs = NEVER;
    private long readyUs;
    private @Nullable String breakdown;

    /** @param defeated the titles of interlocks to leave out */
    public TestBed(ScenarioSetup setup, Set<String> defeated) {
        Setup choices = Rig.of(setup.profile())
                .physics(Physics.of(setup.seed()).withSpread(setup.spreadPercent() / 100))
                .defeating(defeated);
        rig = (setup.chips() ? choices : choices.board(DirectBoard::new).unwatched()).start();

        target = new ScenarioTarget(rig.simulation(), this);
        rig.subscribe(this::hear);
    }

    public Rig rig() {
        return rig;
    }

    public ScenarioTarget target() {
        return target;
    }

    /** An exception fails the run and is reported with it, because finding one is what a bench is for. */
    public void tick() {
        try {
            for (long endUs = target.nowUs() + Core.TICK_US; target.nowUs() < endUs; ) {
                rig.stride();
            }
            if (target.nowUs() >= powerReturnsUs) {
                powerReturnsUs = NEVER;
                rig.powerUp();
            }
        } catch (RuntimeException e) {
            brokeDown(e);
        }
    }

    private void brokeDown(RuntimeException e) {
        String where = Stream.of(e.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.deckhand."))
                .findFirst()
                .map(frame -> " at " + frame)
                .orElse("");
        breakdown = "the program failed: " + e + where + ".";
    }

    private void hear(BoatEvent event) {
        if (event.type() == BoatEvent.Type.WARNING || event.type() == BoatEvent.Type.NOTE) {
            said.put(event.device(), event);
        }
        note(event.code(), event.message());
    }

    private void note(@Nullable String code, String text) {
        if (log.size() == LOG_LINES) {
            log.removeFirst();
        }
        log.add(new Outcome.Entry(target.nowUs() / 1e6, Objects.requireNonNullElse(code, ""), text));
    }

    List<Outcome.Entry> log() {
        return List.copyOf(log);
    }

    @Override
    public CompletableFuture<Reply> command(String device, String payload) {
        try {
            Reply reply = rig.command(device, payload);
            note(reply.reason(), reply.message());
            return CompletableFuture.completedFuture(reply);
        } catch (RuntimeException e) {
            brokeDown(e);
            return CompletableFuture.completedFuture(new Reply(null, false, "no-answer", "the controller failed."));
        }
    }

    @Override
    public String state(String device) {
        return rig.running() ? rig.device(device).state() : Device.UNKNOWN;
    }

    @Override
    public String fault(String device) {
        Finding fault = rig.device(device).fault();
        return fault == null ? "" : fault.code();
    }

    @Override
    public List<Probe> keys() {
        List<Probe> keys = new ArrayList<>();
        for (Boat.Gear gear : rig.simulation().profile().boat().gear()) {
            String name = gear.name();
            List<String> codes = Vocabularies.codes(gear);
            keys.add(Probe.ofNumber(
                    name + ".busy",
                    true,
                    () -> rig.running() && rig.device(name).busy() ? 1 : 0));
            keys.add(Probe.ofWord(name + ".warning", codes, () -> warnings(name, Warning::active)));
            keys.add(Probe.ofWord(name + ".unseen", codes, () -> warnings(name, Warning::passedUnseen)));
            keys.add(Probe.ofWord(name + ".notice", codes, () -> notice(name)));
        }
        Readings.of(rig).values().forEach(key -> keys.add(Probe.of(key)));
        return keys;
    }

    private String warnings(String device, Predicate<Warning> listed) {
        String codes = "";
        for (Warning warning : rig.device(device).warnings()) {
            Finding finding = warning.finding();
            if (listed.test(warning) && finding != null) {
                codes = codes.isEmpty() ? finding.code() : String.join(" ", codes, finding.code());
            }
        }
        return codes;
    }

    private String notice(String device) {
        BoatEvent event = said.get(device);
        return event == null ? "" : Objects.requireNonNullElse(event.code(), "");
    }

    @Override
    public String remark(String device) {
        Finding fault = rig.device(device).fault();
        if (fault != null) {
            return device + " has the fault " + fault.code() + ": " + fault.message();
        }
        BoatEvent event = said.get(device);
        return event == null ? "" : "The last notice (" + event.code() + ") was: " + event.message();
    }

    @Override
    public Set<ScenarioStep.Controller> steps() {
        return EnumSet.allOf(ScenarioStep.Controller.class);
    }

    @Override
    public void undergo(ScenarioStep.Controller step) {
        switch (step) {
            case FREEZE -> rig.freeze();
            case RESUME -> rig.thaw();
            case KILL -> rig.kill();
            case RESTART -> {
                rig.cutPower();
                powerReturnsUs = target.nowUs() + Rig.DARK_US;
                readyUs = powerReturnsUs + Rig.BOOT_US;
            }
        }
    }

    @Override
    public boolean isRestarting() {
        return target.nowUs() < readyUs;
    }

    @Override
    public @Nullable String breakdown() {
        return breakdown;
    }
}
