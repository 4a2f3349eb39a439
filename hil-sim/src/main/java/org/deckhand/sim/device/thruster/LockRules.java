package org.deckhand.sim.device.thruster;

import org.deckhand.controller.device.thruster.LockPinSpec;
import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** Rules T2 and T5: when the pins and the hatch may move. A trespass adds up until its cause has been put right. */
final class LockRules {
    /** After a fault, the lift must be seen to be lost before the pins' valve can shut. */
    private static final double STALL_S = 0.5;

    private final PlantContext context;
    private final Trunk trunk;
    private final Hindrances hindrances;
    private final Rule pinTravel;
    private final Rule pinStall;
    private final Rule hatchTravel;
    private double pinAPercent;
    private double pinBPercent;
    private double stalledS;
    private double hatchPercent;
    private double askedHatchPercent;
    private double sinceHeavyS = Double.POSITIVE_INFINITY;

    LockRules(PlantContext context, LockPinSpec pins, Trunk trunk, Hindrances hindrances) {
        this.hindrances = hindrances;
        this.context = context;
        this.trunk = trunk;
        pinTravel = context.rule("T2", "a pin's travel without the leg up and its weight on the cylinders", "%");
        Barriers.waiveUntilCut(
                context,
                pinTravel,
                25,
                45,
                "The pins slide by less than # % of their travel before the leg is clear of them, so they still hold it.",
                "A pin that is always pulled starts to slide as the lift takes its load. Nothing shows before that",
                "unlock.welded",
                "stuck-pin-valve");

        pinStall = context.rule(
                "T2", "the time for which a pin is driven while the leg rests on it or is off its line", "s");
        pinStall.waive(
                Waiver.of("unlock.welded", "lock.welded", "stuck-pin-valve")
                        .upTo(45)
                        .saying(
                                "The pins stall, and move by less than 45 % of their travel.",
                                "A pin that is pulled and cannot move shows at no sensor.",
                                "The pins' cylinders are too weak to draw a loaded pin, or to harm the leg."),
                this::pinPercent);
        waiveForUnseenLoad(pins);

        hatchTravel = context.rule("T5", "the hatch's closing without the leg up and locked", "%");
        Barriers.waiveUntilCut(
                context,
                hatchTravel,
                12,
                20,
                "The hatch closes by less than # % of its travel, however often the thruster is used afterwards.",
                "Nothing shows until hatch_open has broken for longer than a blink",
                "close.welded");
        hatchTravel.waive(
                Waiver.of("close.welded")
                        .pairedWith("hatch_open.*", "open.dead", "open.intermittent", "stuck-hatch-valve")
                        .upTo(100 * Trunk.END_SHARE)
                        .saying(
                                "The hatch may close until it meets the leg, but the controller asks for no more than 5 % of that.",
                                "Nothing shows that it closes, or nothing can oppose its valve while the thruster is in use.",
                                "A reducing valve limits the hatch's force."),
                () -> askedHatchPercent);
        hatchTravel.waive(
                Waiver.of(Barriers.falselyOn("pin_*_in"))
                        .pairedWith("stuck-pin*", "lock.dead", "lock.intermittent", "unlock.welded")
                        .upTo(Trunk.LEG_END_MM)
                        .saying(
                                "The leg is within 5 mm of its upper stop as the hatch closes.",
                                "Only its switch and the time that it was driven say that a pin is in.",
                                "Either pin holds the leg alone, and so does the counterbalance valve."),
                trunk::belowTopMm);
    }

    private void waiveForUnseenLoad(LockPinSpec pins) {
        String[] noLift = {
            "raise.dead",
            "raise.intermittent",
            "stuck-valve",
            "leaking-seal",
            "burst-hose",
            "lower.welded",
            "lost-supply"
        };
        String why =
                "Only cap_bar shows that the cylinders carry the leg, and with little pressure to spare it needs stroke_mm.";
        String cover =
                "A sound cap_bar, and a supply with pressure to spare. The pins' cylinders are too weak to draw a fully loaded pin.";
        double triesS = Math.ceil(pins.tries() * (2 * pins.travelS() + 1));
        String stall = "pins stall for no longer than their tries, " + Numbers.plain(triesS) + " s.";
        String near = "leg is within 5 mm of its upper stop as they move.";
        String[] blind = {"cap_bar.*", "stroke_mm.*"};
        boolean gauged = context.isFitted(ThrusterSignals.CAP_BAR);
        Waiver.Draft unlifted = gauged ? Waiver.of(blind).pairedWith(noLift) : Waiver.of(noLift);
        pinStall.waive(unlifted.upTo(triesS).saying("The " + stall, why, cover));
        pinTravel.waive(unlifted.upTo(Trunk.LEG_END_MM).saying("The " + near, why, cover), trunk::belowTopMm);
        String weak = "It is only for a supply with under 9 % to spare. The ";
        pinStall.waive(Waiver.of(blind).upTo(triesS).saying(weak + stall, why, cover), () -> ifHeavy(stalledS));
        pinTravel.waive(
                Waiver.of(blind).upTo(Trunk.LEG_END_MM).saying(weak + near, why, cover),
                () -> ifHeavy(trunk.belowTopMm()));
    }

    private double ifHeavy(double value) {
        return sinceHeavyS < STALL_S ? value : Double.POSITIVE_INFINITY;
    }

    void check(double dtS) {
        sinceHeavyS = hindrances.tooHeavy() ? 0 : sinceHeavyS + dtS;
        // A wave may press a leg that the cylinders carry back on to its pins for a moment.
        boolean heaved = context.world().heaveMS2() != 0 && trunk.cylindersCarryWeight();
        boolean lifted = trunk.legUp() && (heaved || trunk.pinsN() == 0);
        pinAPercent = lifted ? 0 : pinAPercent + 100 * Math.abs(trunk.pinA.speed()) * dtS;
        pinBPercent = lifted ? 0 : pinBPercent + 100 * Math.abs(trunk.pinB.speed()) * dtS;
        if (trunk.pinA.speed() != 0 || trunk.pinB.speed() != 0) {
            pinTravel.atMost(pinPercent(), 100 * Trunk.END_SHARE);
        }

        boolean driven = trunk.pinOil.flows() && (trunk.pinOil.opening() > 0 ? !trunk.pinsIn() : !trunk.pinsOut());
        stalledS = driven && !(lifted && (heaved || trunk.inLine())) ? stalledS + dtS : 0;
        pinStall.atMost(stalledS, 0, STALL_S);

        hatchPercent = trunk.locked() ? 0 : Math.max(0, hatchPercent - 100 * trunk.hatch.speed() * dtS);
        double askedSpeed = trunk.hatchOil.drivenDown() ? trunk.hatch.speed() : 0;
        askedHatchPercent = trunk.locked() ? 0 : askedHatchPercent - 100 * askedSpeed * dtS;
        if (trunk.hatch.speed() < 0) {
            hatchTravel.atMost(hatchPercent, 100 * Trunk.END_SHARE);
        }
    }

    private double pinPercent() {
        return Math.max(pinAPercent, pinBPercent);
    }
}
