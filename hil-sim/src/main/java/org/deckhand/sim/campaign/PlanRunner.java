package org.deckhand.sim.campaign;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Device;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Command;
import org.deckhand.sim.bench.TestBed;
import org.deckhand.sim.campaign.PlanResult.Heading;
import org.deckhand.sim.device.Operator;
import org.deckhand.sim.scenario.Scenario;
import org.deckhand.sim.scenario.ScenarioStep;
import org.deckhand.sim.scenario.ScenarioTarget;
import org.deckhand.sim.scenario.Value;
import org.jspecify.annotations.Nullable;

/** One plan being carried out. */
final class PlanRunner extends RecordingControls {
    /** Time for what a late fault has set going to come to its end. */
    private static final double AFTERMATH_S = 6;

    /** The share of rough runs whose operator is careless. */
    private static final double CARELESS = 0.2;

    private final Plan plan;
    private final Consumer<String> met;

    private final ScenarioTarget target;
    private final String type;
    private final List<FaultTimer> timers;

    private final Set<PlanResult.Mark> reached = new HashSet<>();

    private String lastState;

    private boolean madeGood;
    private boolean careless;

    private PlanRunner(Plan plan, Set<String> defeated, Consumer<String> met) {
        super(new TestBed(plan.setup(), defeated), plan.device());
        this.plan = plan;
        this.met = met;
        target = bed.target();
        type = plan.type();
        timers = plan.planned().stream().map(FaultTimer::new).toList();

        lastState = bed.state(plan.device());
    }

    static PlanResult run(Plan plan, Set<String> defeated) {
        return run(plan, defeated, code -> {});
    }

    /** @param met is told of each code that the controller gives, and of a false reading */
    static PlanResult run(Plan plan, Set<String> defeated, Consumer<String> met) {
        return new PlanRunner(plan, defeated, met).run();
    }

    /** Failures of one rule on one device are alike, whatever their figures. */
    static String kindOf(String brokenRule) {
        return brokenRule.substring(0, brokenRule.indexOf(':'));
    }

    private PlanResult run() {
        bed.rig().subscribe(this::hear);
        mark(Heading.STATE, lastState);
        String failure = "";
        try {
            work((Operator) bed.rig().simulation().plant(plan.device()));
        } catch (RunEnded e) {
            String rule = target.brokenRule();
            failure =
                    rule == null ? device() + " missed its goal " + sought() + " with no fault injected" : kindOf(rule);
        }
        List<FaultTimer> begun = timers.stream().filter(FaultTimer::hasBegun).toList();
        begun.forEach(timer -> mark(Heading.INJECTED, timer.planned().kind()));
        if (begun.size() > 1) {
            mark(Heading.INJECTED, "a pair");
        }
        if (bed.rig().simulation().world().liedWithin(target.nowUs() / 1e6)) {
            met.accept(SeedRuns.FALSE_READING);
        }
        target.waivers().forEach(waiver -> mark(Heading.WAIVER, waiver));
        String name = "seed " + plan.setup().seed();
        return new PlanResult(
                plan,
                new Scenario(name, failure.isEmpty() ? name : name + ", " + failure, plan.setup(), steps(), List.of()),
                target.nowUs() / 1e6,
                failure,
                target.brokenRule() != null,
                bed.rig().simulation().referee().healthy(),
                goals(),
                goalsReached(),
                reached);
    }

    private void work(Operator operator) {
        Long scene = plan.scene();
        if (scene != null) {
            drawFrom(scene);
            if (plan.rough()) {
                careless = chance(CARELESS) && takesPart("a careless operator");
                new RoughScene(this, bed.rig().simulation().catalogue(), this::takesPart).set();
            }
            operator.setScene(this);
        }
        for (Plan.Move move : plan.moves()) {
            if (move.fateful()) {
                timers.forEach(FaultTimer::light);
            }
            move(operator, move.luck());
        }
        for (FaultTimer timer : timers) {
            if (timer.isBurning()) {
                // The work ended first, so the fault meets the gear at rest, and the next move finds it.
                act(Objects.requireNonNull(timer.next(target.nowUs())));
                pause(1);
                move(operator, ~plan.setup().seed() + timers.indexOf(timer));
            }
        }
        pause(bed.rig().simulation().referee().healthy() ? 1 : AFTERMATH_S);
    }

    private void move(Operator operator, long moveLuck) {
        drawFrom(moveLuck);
        if (plan.rough()) {
            new Interludes(this, this::takesPart).beforeMove();
        }
        new SleepMoves(this, plan.setup().profile().boat()).beforeMove();
        operator.move(this);
        FaultTimer timer = lawfulTimer();
        if (timer != null && timer.hasBegun() && !madeGood) {
            pause(1);
            if (timer.isHappening()) {
                act(Objects.requireNonNull(timer.next(target.nowUs())));
            }
            pause(2);
            act(new ScenarioStep.Command(Boat.NAME, Map.of("action", new Value.Word(Command.RESET))));
            pause(1);
            madeGood = true;
        }
    }

    /** Only the first thing that goes wrong in a run can be a person's act. */
    private @Nullable FaultTimer lawfulTimer() {
        return !timers.isEmpty() && timers.get(0).planned().lawful() ? timers.get(0) : null;
    }

    @Override
    protected @Nullable ScenarioStep due(long nowUs, Device worked) {
        for (int i = 0; i < timers.size(); i++) {
            ScenarioStep step = timers.get(i).due(nowUs, worked);
            if (step != null) {
                return step;
            }
        }
        return null;
    }

    private void hear(BoatEvent event) {
        if (!event.device().equals(device())) {
            return;
        }
        if (event.code() != null) {
            met.accept(event.code());
        }
        if (event.type() == BoatEvent.Type.STATE && !event.state().equals(lastState)) {
            mark(Heading.STATE, event.state());
            mark(Heading.TRANSITION, lastState + " > " + event.state());
            lastState = event.state();
        } else if (event.type() == BoatEvent.Type.FAULT) {
            mark(Heading.LATCHED, String.valueOf(event.fault()));
            if (healthy()) {
                mark(Heading.LATCHED_WHILE_HEALTHY, String.valueOf(event.fault()));
            }
        }
    }

    @Override
    protected void refused(String code) {
        met.accept(code);
    }

    private boolean takesPart(String part) {
        boolean takes = !plan.omitted().contains(part);
        if (takes) {
            mark(Heading.ROUGHNESS, part);
        }
        return takes;
    }

    private void mark(Heading heading, String name) {
        reached.add(new PlanResult.Mark(heading, type, name));
    }

    @Override
    public boolean healthy() {
        FaultTimer timer = lawfulTimer();
        return bed.rig().simulation().referee().healthy() && (timer == null || !timer.hasBegun() || madeGood);
    }

    @Override
    public boolean rough() {
        return plan.rough();
    }

    @Override
    public boolean careless() {
        return careless;
    }
}
