package org.deckhand.sim.campaign;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Device;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Command;
import org.deckhand.sim.bench.TestBed;
import org.deckhand.sim.campaign.PlanResult.Heading;
import org.deckhand.sim.device.Operator;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.plant.World;
import org.deckhand.sim.scenario.Expectation;
import org.deckhand.sim.scenario.Scenario;
import org.deckhand.sim.scenario.ScenarioStep;
import org.deckhand.sim.scenario.ScenarioTarget;
import org.deckhand.sim.scenario.Value;
import org.jspecify.annotations.Nullable;

/** One plan being carried out: the controls that its operator works. */
final class PlanRunner implements OperatorControls {
    /** Time for what a late fault has set going to come to its end. */
    private static final double AFTERMATH_S = 6;

    /** A device that has stood idle this long will not reach a goal that is not owed. */
    private static final long IDLE_US = 4_000_000;
    /** Enough for any goal, and few enough to read in a scenario. */
    private static final int BOUND_DIGITS = 6;

    /** The share of rough runs whose operator is careless. */
    private static final double CARELESS = 0.2;

    /** The controller remembers a sounding for less than this. */
    private static final double LIE_LASTS_S = 12;

    private static final int TRIES_PAST_A_LIE = 5;

    private final Plan plan;
    private final TestBed bed;
    private final ScenarioTarget target;
    private final String type;
    private final List<FaultTimer> timers;
    private final StepRecorder book;
    private final Set<PlanResult.Mark> reached = new HashSet<>();
    private SplittableRandom luck = new SplittableRandom(0);
    private String lastState;
    private String sought = "";
    private boolean madeGood;
    private boolean careless;
    private long busyUs;
    private int goals;
    private int goalsReached;

    private PlanRunner(Plan plan, Set<String> defeated) {
        this.plan = plan;
        bed = new TestBed(plan.setup(), defeated);
        target = bed.target();
        type = plan.type();
        timers = plan.planned().stream().map(FaultTimer::new).toList();
        book = new StepRecorder(bed, plan.device(), timers);
        lastState = bed.state(plan.device());
    }

    static PlanResult run(Plan plan, Set<String> defeated) {
        return new PlanRunner(plan, defeated).run();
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
        } catch (StepRecorder.Ended e) {
            String rule = target.brokenRule();
            failure = rule == null ? device() + " missed its goal " + sought + " with no fault injected" : kindOf(rule);
        }
        List<FaultTimer> begun = timers.stream().filter(FaultTimer::hasBegun).toList();
        begun.forEach(timer -> mark(Heading.INJECTED, timer.planned().kind()));
        if (begun.size() > 1) {
            mark(Heading.INJECTED, "a pair");
        }
        target.waivers().forEach(waiver -> mark(Heading.WAIVER, waiver));
        String name = "seed " + plan.setup().seed();
        return new PlanResult(
                plan,
                new Scenario(
                        name, failure.isEmpty() ? name : name + ", " + failure, plan.setup(), book.steps(), List.of()),
                target.nowUs() / 1e6,
                failure,
                target.brokenRule() != null,
                bed.rig().simulation().referee().healthy(),
                goals,
                goalsReached,
                reached);
    }

    private void work(Operator operator) {
        Long scene = plan.scene();
        if (scene != null) {
            luck = new SplittableRandom(scene);
            if (plan.rough()) {
                careless = chance(CARELESS);
                new RoughScene(this, bed.rig().simulation().catalogue()).set();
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
                book.act(Objects.requireNonNull(timer.next(target.nowUs())));
                pause(1);
                move(operator, ~plan.setup().seed() + timers.indexOf(timer));
            }
        }
        pause(bed.rig().simulation().referee().healthy() ? 1 : AFTERMATH_S);
    }

    private void move(Operator operator, long moveLuck) {
        luck = new SplittableRandom(moveLuck);
        if (plan.rough()) {
            new Interludes(this).beforeMove();
        }
        new SleepMoves(this, plan.setup().profile().boat()).beforeMove();
        operator.move(this);
        FaultTimer timer = lawfulTimer();
        if (timer != null && timer.hasBegun() && !madeGood) {
            pause(1);
            if (timer.isHappening()) {
                book.act(Objects.requireNonNull(timer.next(target.nowUs())));
            }
            pause(2);
            book.act(new ScenarioStep.Command(Boat.NAME, Map.of("action", new Value.Word(Command.RESET))));
            pause(1);
            madeGood = true;
        }
    }

    /** Only the first thing that goes wrong in a run can be a person's act. */
    private @Nullable FaultTimer lawfulTimer() {
        return !timers.isEmpty() && timers.get(0).planned().lawful() ? timers.get(0) : null;
    }

    private void hear(BoatEvent event) {
        if (!event.device().equals(device())) {
            return;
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

    private void mark(Heading heading, String name) {
        reached.add(new PlanResult.Mark(heading, type, name));
    }

    @Override
    public String device() {
        return plan.device();
    }

    @Override
    public String state() {
        return bed.state(device());
    }

    @Override
    public double number(String key) {
        return Catalogue.named(target.vocabulary().keys(), key, "key").number().getAsDouble();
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

    @Override
    public int pick(int bound) {
        return luck.nextInt(bound);
    }

    @Override
    public boolean chance(double probability) {
        return luck.nextDouble() < probability;
    }

    @Override
    public double between(double least, double most) {
        double exact = least + (most - least) * luck.nextDouble();
        return Math.max(least, Math.min(most, rounded(exact, 3)));
    }

    @Override
    public void set(String key, double value) {
        book.act(new ScenarioStep.Set(Map.of(key, new Value.Quantity(value))));
    }

    @Override
    public void set(String key, boolean value) {
        book.act(new ScenarioStep.Set(Map.of(key, new Value.Flag(value))));
    }

    @Override
    public boolean command(String action, Map<String, ?> arguments) {
        Map<String, Value> fields = new LinkedHashMap<>(Map.of("action", new Value.Word(action)));
        new TreeMap<String, Object>(arguments)
                .forEach((key, value) -> fields.put(
                        key,
                        value instanceof Boolean on
                                ? new Value.Flag(on)
                                : new Value.Quantity(((Number) value).doubleValue())));
        boolean accepted = send(fields);
        // A crew whose command is refused for an instrument's false reading wait, and send it again.
        World world = bed.rig().simulation().world();
        for (int tries = 0; !accepted && tries < TRIES_PAST_A_LIE && world.liedWithin(LIE_LASTS_S); tries++) {
            pause(LIE_LASTS_S);
            accepted = send(fields);
        }
        return accepted;
    }

    private boolean send(Map<String, Value> fields) {
        book.act(new ScenarioStep.Command(device(), fields));
        return Objects.requireNonNull(target.reply()).accepted();
    }

    @Override
    public void pause(double seconds) {
        book.pause(seconds);
    }

    @Override
    public boolean await(String state, double withinS) {
        return book.pass(withinS, isIn(state), this::isFaulted, () -> false);
    }

    @Override
    public boolean goal(String state, double withinS, boolean attainable) {
        return goal(isIn(state), state, withinS, attainable);
    }

    @Override
    public boolean goal(String key, double above, double below, double withinS, boolean attainable) {
        return goal(
                Expectation.between(key, rounded(above, BOUND_DIGITS), rounded(below, BOUND_DIGITS)),
                "for " + key,
                withinS,
                attainable);
    }

    private static double rounded(double exact, int digits) {
        return new BigDecimal(exact, new MathContext(digits)).doubleValue();
    }

    private boolean goal(Expectation condition, String title, double withinS, boolean attainable) {
        sought = title;
        busyUs = target.nowUs();
        BooleanSupplier owed = () -> attainable && healthy();
        try {
            boolean came = book.pass(withinS, condition, () -> !owed.getAsBoolean() && (isFaulted() || isIdle()), owed);
            goalsReached += came && owed.getAsBoolean() ? 1 : 0;
            return came;
        } finally {
            goals += owed.getAsBoolean() ? 1 : 0;
        }
    }

    private Expectation isIn(String state) {
        return Expectation.is(device() + ".state", new Value.Word(state));
    }

    private boolean isFaulted() {
        return state().equals(Device.FAULT);
    }

    private boolean isIdle() {
        if (bed.rig().running() && bed.rig().device(device()).busy()) {
            busyUs = target.nowUs();
        }
        return target.nowUs() - busyUs > IDLE_US;
    }
}
