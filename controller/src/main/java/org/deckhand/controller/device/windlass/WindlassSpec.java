package org.deckhand.controller.device.windlass;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.deckhand.controller.core.DerivedValue;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.DeviceSpec;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.DrivenSpec;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.controller.watch.AnchorWatch;
import org.deckhand.controller.watch.WatchReason;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.bowroller.Arm;
import org.deckhand.mechanics.bowroller.Chain;
import org.deckhand.mechanics.bowroller.Windage;
import org.deckhand.mechanics.bowroller.Windlass;
import org.deckhand.protocol.Action;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.Numbers;

/**
 * The profile's section for a bow roller or an ordinary windlass, in SI.
 *
 * @param swing empty for a fixed roller
 */
public record WindlassSpec(
        Optional<Swing> swing, Windlass windlass, Drive drive, Tackle tackle, Limits limits, Inch inch, Fitting fitting)
        implements DrivenSpec {
    public static final String TYPE = "bow-roller";

    /** The same device on a boat that was built without Deckhand. Most of its keys may be left out. */
    public static final String ORDINARY = "windlass";

    public static final String DEPLOY = "deploy";
    public static final String RETRACT = "retract";
    public static final String OPEN = "open";
    public static final String JOG_UP = "jog-up";
    public static final String JOG_DOWN = "jog-down";
    public static final String SET_RODE = "set-rode";
    public static final String RELEARN = "relearn";
    public static final String RODE_M = "rode_m";
    public static final String MORE_M = "more_m";
    public static final String SCOPE = "scope";

    static final double LEAST_SCOPE = 1;
    static final double GREATEST_SCOPE = 15;

    /**
     * The arm, with what stops and senses it.
     *
     * @param switchReachRad how far from its stop each limit switch makes
     * @param coldestC the lowest temperature at which it must open
     */
    public record Swing(Arm arm, double switchReachRad, double stopNmPerRad, double stopNmsPerRad, double coldestC) {}

    /**
     * What feeds, switches and warms the motor.
     *
     * @param brakingShare the motor's braking when it is switched off, over that of a shorted armature
     * @param slowShare the speed with the {@code slow} output on, over full speed
     * @param loweringDrag the share of its load that the self-locking gear costs the motor when paying out
     * @param currentSpanA the span of the current sensor; 0 without one
     * @param learns the speed and the overrun are only a guess, so the controller goes by what it measures
     */
    public record Drive(
            double pullInS,
            double dropOutS,
            double brakingShare,
            double slowShare,
            double loweringDrag,
            double batteryV,
            double supplyOhm,
            double currentSpanA,
            boolean learns,
            Heat heat) {}

    /** The motor's mass of copper and iron, and its thermostat. */
    public record Heat(double capacityJPerK, double coolingWPerK, double tripC, double resetC) {}

    /**
     * The anchor and its rode.
     *
     * @param homeReachM how far from its roller the anchor is seen to be home
     * @param usableM the most that may ever be out
     * @param pulseM the chain that passes in one turn of the gypsy
     * @param magnetM the part of that turn in which the magnet closes its switch
     * @param rollerHeightM above the water
     * @param chain its length is that of the whole rode, with any rope
     */
    public record Tackle(
            double anchorKg,
            double holdingN,
            double homeReachM,
            Chain chain,
            double dampingNsPerM,
            double usableM,
            double pulseM,
            double magnetM,
            double rollerHeightM,
            Windage windage,
            double designWindMS,
            Rope rope) {}

    /**
     * @param endMarginM how far short of the usable chain paying out ends
     * @param approachM the rode within which the anchor is eased home, or left for a jog if no sensor watches it
     * @param cutDoubtM how wrong the count may be after the controller has missed part of a movement
     * @param slackM the estimated slack at which the arm counts as stuck
     * @param agreeRad how far from its stop the angle sensor may put an arm whose limit switch is made
     */
    public record Limits(
            double scope,
            double speedKn,
            double endMarginM,
            double approachM,
            double cutDoubtM,
            double reverseRestS,
            double hotGraceS,
            double restingV,
            double loadedV,
            double slackM,
            double agreeRad,
            double openS,
            double shutS,
            double sleepS) {}

    /**
     * How the windlass is eased: in fine steps of chain within {@code fineZoneM} of either stop, else in coarse ones.
     *
     * @param pauseS the least time between pulses
     */
    public record Inch(double fineM, double coarseM, double fineZoneM, double pauseS) {}

    /**
     * How Deckhand is fitted to the windlass.
     *
     * @param hauls the output {@code up} is wired
     * @param paysOut so is {@code down}
     * @param ownControls the boat's own controls work the contactor, and {@code sense_up} watches it
     */
    public record Fitting(
            String type, boolean hauls, boolean paysOut, boolean ownControls, List<DerivedValue> derived) {}

    /** @param key its place in the section, such as {@code windlass.speed_m_min} */
    public boolean isDerived(String key) {
        return fitting.derived.stream().anyMatch(each -> each.key().equals(key));
    }

    @Override
    public List<DerivedValue> derived() {
        return fitting.derived;
    }

    @Override
    public boolean mayGoWithout() {
        return fitting.type.equals(ORDINARY);
    }

    public Optional<Arm> arm() {
        return swing.map(Swing::arm);
    }

    public Chain chain() {
        return tackle.chain;
    }

    public Windage windage() {
        return tackle.windage;
    }

    public double anchorKg() {
        return tackle.anchorKg;
    }

    public double designWindMS() {
        return tackle.designWindMS;
    }

    /** NaN for a fixed roller. */
    public double coldestC() {
        return swing.map(Swing::coldestC).orElse(Double.NaN);
    }

    /** From full speed, how much further the chain runs on than it would behind a motor that is shorted at rest. */
    public double runOnM() {
        return Coasting.furtherM(windlass, drive.brakingShare, windlass.freeSpeedMS(), 0);
    }

    /** The anchor and its whole rode, hanging in air. */
    public double tackleN() {
        double ropeM = tackle.rope.outM(chain().lengthM());
        return chain().hangingN(anchorKg(), chain().lengthM() - ropeM) + ropeM * tackle.rope.kgPerM() * Units.G;
    }

    /** The longest rode that can be asked for. */
    public double greatestRodeM() {
        return tackle.usableM - limits.endMarginM;
    }

    @Override
    public String type() {
        return fitting.type;
    }

    @Override
    public List<SignalSpec> ownSignals() {
        return WindlassSignals.all(swing.isPresent(), mayGoWithout(), fitting.ownControls);
    }

    @Override
    public List<Action> ownActions() {
        return Stream.concat(chainActions().stream(), AnchorWatch.ACTIONS.stream())
                .toList();
    }

    private List<Action> chainActions() {
        return Stream.of(
                        Action.of(
                                DEPLOY,
                                Action.Effect.SEQUENCE,
                                new Action.Parameter(RODE_M, limits.approachM, greatestRodeM(), false),
                                new Action.Parameter(SCOPE, LEAST_SCOPE, GREATEST_SCOPE, false),
                                new Action.Parameter(MORE_M, 0, greatestRodeM(), false)),
                        Action.of(RETRACT, Action.Effect.SEQUENCE),
                        Action.of(OPEN, Action.Effect.SEQUENCE),
                        Action.of(JOG_UP, Action.Effect.HELD),
                        Action.of(JOG_DOWN, Action.Effect.HELD),
                        Action.of(
                                SET_RODE,
                                Action.Effect.STILL,
                                new Action.Parameter(RODE_M, 0, chain().lengthM(), true)),
                        Action.of(RELEARN, Action.Effect.STILL))
                .filter(action -> swing.isPresent() || !action.name().equals(OPEN))
                .toList();
    }

    @Override
    public boolean offers(String action) {
        return switch (action) {
            case DEPLOY, JOG_DOWN -> fitting.paysOut;
            case RETRACT, JOG_UP, REPAIRED, Command.WAKE, Command.SLEEP -> fitting.hauls;
            default -> true;
        };
    }

    @Override
    public List<String> states() {
        List<String> moving = swing.isPresent()
                ? List.of("opening", "ready", "lowering", "raising", "closing")
                : List.of("lowering", "raising");
        return Stream.of(
                        List.of(DrivenDevice.STOWED),
                        moving,
                        List.of(DrivenDevice.DEPLOYED, DrivenDevice.STOPPED, Device.FAULT, Device.UNKNOWN))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Reason> reasons() {
        return Stream.<Reason>concat(Stream.of(WindlassReason.values()), Stream.of(WatchReason.values()))
                .toList();
    }

    @Override
    public Map<String, Object> drawing() {
        return WindlassDrawing.of(this);
    }

    @Override
    public List<String> cautions(Predicate<SignalSpec> fitted) {
        if (swing.isPresent() && fitting.ownControls) {
            return List.of(
                    "the boat's own controls run this arm at full speed, and Deckhand cannot ease it. Wire them to switch_up and switch_down");
        }
        if (swing.isEmpty() || fitted.test(WindlassSignals.SLOW)) {
            return List.of();
        }
        if (drive.brakingShare < 1) {
            return List.of(
                    "the motor coasts too far to inch this arm well. It may open slowly, and load the chain beyond"
                            + " the greatest working load. Fit a slow output");
        }
        double snatchN = Snatch.ofShortestPulseN(this, swing.get().arm(), fitted.test(WindlassSignals.ARM_DEG));
        if (snatchN <= windlass.greatestWorkingN()) {
            return List.of();
        }
        return List.of("the contactors are too slow to inch this arm. Their shortest pulse may load the chain to "
                + Numbers.fixed(snatchN / 1000, 2) + " kN (greatest working load "
                + Numbers.fixed(windlass.greatestWorkingN() / 1000, 2)
                + " kN). Fit a slow output, or contactors with a shorter drop_out_ms");
    }

    @Override
    public Stored.Memory carryOver(DeviceSpec earlier, Stored.Memory memory) {
        WindlassSpec before = (WindlassSpec) earlier;
        return UsualRun.carryOver(before, this, ChainCounter.carryOver(before.tackle, tackle, memory));
    }

    @Override
    public Device create(DeviceContext context, SharedControls shared) {
        return new WindlassController(context, shared, this);
    }

    @Override
    public double sleepS() {
        return limits.sleepS;
    }

    @Override
    public double speedKn() {
        return limits.speedKn;
    }

    @Override
    public boolean judgedOverGround() {
        return true;
    }
}
