package org.deckhand.sim.campaign;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.deckhand.controller.core.Device;
import org.deckhand.protocol.Reply;
import org.deckhand.sim.bench.TestBed;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.plant.World;
import org.deckhand.sim.scenario.Expectation;
import org.deckhand.sim.scenario.ScenarioStep;
import org.deckhand.sim.scenario.ScenarioTarget;
import org.deckhand.sim.scenario.Value;
import org.jspecify.annotations.Nullable;

/** An operator's controls on a test bed. Each act is written down as a step, so that a scenario can play the run again. */
public abstract class RecordingControls implements OperatorControls {
    /** A device that has stood idle this long will not reach a goal that is not owed. */
    private static final long IDLE_US = 4_000_000;

    /** Enough for any goal, and few enough to read in a scenario. */
    private static final int BOUND_DIGITS = 6;

    /** The controller remembers a sounding for less than this. */
    private static final double LIE_LASTS_S = 12;

    private static final int TRIES_PAST_A_LIE = 5;

    protected final TestBed bed;
    private final ScenarioTarget target;
    private final String device;
    private final StepRecorder book;
    private SplittableRandom luck = new SplittableRandom(0);
    private String sought = "";
    private long busyUs;
    private int goals;
    private int goalsReached;

    protected RecordingControls(TestBed bed, String device) {
        this.bed = bed;
        this.device = device;
        target = bed.target();
        book = new StepRecorder(bed, this::due);
    }

    /** Called after every tick. It gives whatever must happen now, unknown to the operator. */
    protected abstract @Nullable ScenarioStep due(long nowUs, Device worked);

    private @Nullable ScenarioStep due() {
        return due(target.nowUs(), bed.rig().device(device));
    }

    protected final void act(ScenarioStep step) {
        book.act(step);
    }

    protected final List<ScenarioStep> steps() {
        return book.steps();
    }

    final void drawFrom(long seed) {
        luck = new SplittableRandom(seed);
    }

    /** The latest goal, in words. */
    final String sought() {
        return sought;
    }

    /** Those that were owed. */
    final int goals() {
        return goals;
    }

    final int goalsReached() {
        return goalsReached;
    }

    @Override
    public @Nullable String step() {
        return bed.rig().device(device).step();
    }

    @Override
    public void inject(String fault) {
        act(new ScenarioStep.Inject(List.of(device + "." + fault)));
    }

    @Override
    public void clear(String fault) {
        act(new ScenarioStep.Clear(List.of(device + "." + fault)));
    }

    @Override
    public String device() {
        return device;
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
        Reply reply = Objects.requireNonNull(target.reply());
        if (!reply.accepted() && bed.rig().running()) {
            refused(String.valueOf(reply.reason()));
        }
        return reply.accepted();
    }

    /** The controller has refused a command, with this code. */
    protected abstract void refused(String code);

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
