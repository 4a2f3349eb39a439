package org.deckhand.sim.fmea;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Command;
import org.deckhand.sim.bench.TestBed;
import org.deckhand.sim.campaign.RecordingControls;
import org.deckhand.sim.campaign.RunEnded;
import org.deckhand.sim.device.Drill;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.scenario.Scenario;
import org.deckhand.sim.scenario.ScenarioSetup;
import org.deckhand.sim.scenario.ScenarioStep;
import org.jspecify.annotations.Nullable;

/**
 * One run of a drill's exercise. A fault strikes in it, the crew finish the piece of work in hand and stand by, and then they
 * try each way of doing the gear's work.
 */
final class FaultTrial extends RecordingControls {
    private static final double REST_S = 2;
    private static final double STAND_BY_S = 12;
    private static final long OUTAGE_US = 3_000_000;
    private static final double WIND_KN = 15;

    private final ScenarioSetup setup;
    private final TrueGear truly;
    private final Drill drill;
    private final Plant plant;
    private final UnaskedMovement movement;
    private final Set<String> said = new HashSet<>();
    private final Set<String> noted = new HashSet<>();
    private Set<String> usual = Set.of();
    private @Nullable TriedFault pending;
    private @Nullable ScenarioStep pendingEnd;
    private long dueUs = Long.MAX_VALUE;
    private long struckUs = -1;
    private String situation = "";
    private @Nullable Double noticedS;
    private String code = "";

    // An alarm of the machine's own wiring counts where the controller has said nothing.
    private @Nullable Double wiredS;
    private String wiredCode = "";

    private boolean keyTried;
    private @Nullable Usability service;

    /** With no fault, it is told of the device at every tick. */
    private @Nullable ObjLongConsumer<String> survey;

    FaultTrial(Profile profile, String device, Set<String> defeated, TrueGear truly) {
        this(new ScenarioSetup(profile, 1, 0, false), device, defeated, truly);
    }

    private FaultTrial(ScenarioSetup setup, String device, Set<String> defeated, TrueGear truly) {
        super(new TestBed(setup, defeated), device);
        this.setup = setup;
        this.truly = truly;
        drill = bed.rig().simulation().drill(device);
        plant = bed.rig().simulation().plant(device);
        movement = new UnaskedMovement(bed.rig(), device, drill.parts());
        bed.rig().subscribe(this::hear);
    }

    /** Plays a whole exercise with no fault, and tells of the situation at each tick. Returns all the codes that came up. */
    Set<String> rehearse(int exercise, ObjLongConsumer<String> told) {
        survey = told;
        situation = "exercise " + (exercise + 1);
        play(exercise, null);
        return said;
    }

    /**
     * @param latent is there from the start, unless it is null
     * @param usualCodes what the controller says in this exercise with nothing wrong
     */
    void run(@Nullable TriedFault latent, TriedFault fault, Situation when, Set<String> usualCodes) {
        usual = usualCodes;
        pending = fault;
        dueUs = when.atUs();
        play(when.exercise(), latent);
    }

    private void play(int exercise, @Nullable TriedFault latent) {
        try {
            truly.apply(this);
            set("sea.depth_m", drill.depthM());
            set("sea.wind_kn", WIND_KN);
            if (latent != null) {
                struckUs = 0;
                act(latent.begin());
            }
            pause(REST_S);
            for (Consumer<OperatorControls> piece : drill.exercises().get(exercise)) {
                if (pending != null || survey != null) {
                    piece.accept(this);
                    pause(REST_S);
                }
            }
            // A latent fault may have cut the exercise short.
            dueUs = pending == null ? dueUs : 0;
            survey = null;
            pause(STAND_BY_S);
            service = tryToWork();
        } catch (RunEnded e) {
            service = null;
        }
    }

    private Usability tryToWork() {
        boolean hasSwitches = drill.means().contains(Drill.Means.SWITCHES);
        boolean hasCommands = drill.means().contains(Drill.Means.COMMANDS);
        boolean byCommand = hasCommands && drill.work(this, Drill.Means.COMMANDS);
        if (hasSwitches) {
            // A night passes between the two, so that the gear must also be woken.
            command(Command.SLEEP);
            pause(REST_S);
        }
        boolean byHand = hasSwitches && drill.work(this, Drill.Means.SWITCHES);
        if (byCommand || byHand) {
            return !byCommand && hasCommands
                    ? Usability.SWITCHES_ONLY
                    : byHand || !hasSwitches ? Usability.WHOLE : Usability.COMMANDS_ONLY;
        }
        if (worksAfterReset(Drill.Means.COMMANDS) || worksAfterReset(Drill.Means.SWITCHES)) {
            return Usability.AFTER_RESET;
        }
        keyTried = true;
        if (worksAfterReset(Drill.Means.KEY)) {
            return Usability.KEY_ONLY;
        }
        return drill.isStowed(this) ? Usability.NONE : Usability.STUCK_OUT;
    }

    private boolean worksAfterReset(Drill.Means means) {
        if (!drill.means().contains(means)) {
            return false;
        }
        command(Command.RESET);
        pause(1);
        return drill.work(this, means);
    }

    @Override
    protected @Nullable ScenarioStep due(long nowUs, Device worked) {
        movement.look(struckUs >= 0);
        if (wiredS == null && struckUs >= 0 && nowUs > REST_S * 1e6 && !keyTried && drill.wiredAlarm() != null) {
            wiredS = sinceStruckS();
            wiredCode = Objects.requireNonNull(drill.wiredAlarm());
        }
        if (survey != null) {
            survey.accept(Situation.titleOf(worked, plant.hands() != 0), nowUs);
        }
        if (nowUs < dueUs) {
            return null;
        }
        TriedFault fault = pending;
        if (fault == null) {
            dueUs = Long.MAX_VALUE;
            return pendingEnd;
        }
        pending = null;
        pendingEnd = fault.end();
        dueUs = nowUs + OUTAGE_US;
        struckUs = struckUs < 0 ? nowUs : struckUs;
        situation = Situation.titleOf(worked, plant.hands() != 0);
        return fault.begin();
    }

    /** A refusal tells the crew that something is wrong, as a warning does. */
    @Override
    protected void refused(String code) {
        notice(code);
    }

    private void hear(BoatEvent event) {
        boolean ours = event.device().equals(device()) || event.device().equals(Boat.NAME);
        if (ours && (event.type() == BoatEvent.Type.FAULT || event.type() == BoatEvent.Type.WARNING)) {
            notice(event.code());
        } else if (ours && event.code() != null) {
            noted.add(event.code());
        }
    }

    private void notice(@Nullable String word) {
        if (word == null || keyTried) {
            return;
        }
        said.add(word);
        if (noticedS == null && struckUs >= 0 && !usual.contains(word)) {
            noticedS = sinceStruckS();
            code = word;
        }
    }

    private double sinceStruckS() {
        return Math.round((bed.target().nowUs() - struckUs) / 1e4) / 100.0;
    }

    FmeaRow row(long number, String fault) {
        String broken = Objects.requireNonNullElse(bed.target().brokenRule(), "");
        return new FmeaRow(
                number,
                device(),
                fault,
                situation,
                noticedS == null ? wiredS : noticedS,
                noticedS == null ? wiredCode : code,
                broken,
                bed.target().waivers(),
                service,
                movement.words(),
                movement.steps());
    }

    /** Every code that the controller has given. */
    Set<String> said() {
        return Stream.concat(said.stream(), noted.stream()).collect(Collectors.toSet());
    }

    Scenario scenario(FmeaRow row) {
        return new Scenario(row.scenario(), row.fault() + ", " + row.situation(), setup, steps(), List.of());
    }

    double seconds() {
        return bed.target().nowUs() / 1e6;
    }

    /** No goal is owed: the trial only finds out what happens. */
    @Override
    public boolean healthy() {
        return false;
    }

    @Override
    public boolean rough() {
        return false;
    }

    @Override
    public boolean careless() {
        return false;
    }
}
