package org.deckhand.sim.device.thruster;

import java.util.List;
import org.deckhand.mechanics.Units;
import org.deckhand.sim.device.HydraulicActuator;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** Rules A1 and T1 to T5, and the truth for S1, on the plant's true state. No limit here comes from the profile. */
final class ThrusterRules {
    private static final double LEG_END_M = 0.005;
    private static final double END_SHARE = 0.05;
    private static final double CENTRED_DEG = 3;
    private static final double STOPPED_RPM = 5;
    /** Less than this is the leg springing on its oil, not travelling. */
    private static final double SPRING_MM = 1;

    private static final double CREEP_MS = 0.0002;

    private final PlantContext context;
    private final OilSupply oil;
    private final Trunk trunk;
    private final Pod pod;
    private final Rule opposed;
    private final Rule legTravel;
    private final Rule pinTravel;
    private final Rule pinStall;
    private final Rule thrust;
    private final Rule legRise;
    private final Rule hatchTravel;
    private final Trespass legMm = new Trespass();
    private final Trespass riseMm = new Trespass();
    private final Trespass pinAPercent = new Trespass();
    private final Trespass pinBPercent = new Trespass();
    private final Trespass hatchPercent = new Trespass();

    /** How far a part has gone where it should not, in one movement. */
    private static final class Trespass {
        private static final double REST_S = 0.5;

        private double distance;
        private double restS;

        double add(double dtS, boolean moving, double forbiddenSpeed) {
            restS = moving ? 0 : restS + dtS;
            distance = restS > REST_S ? 0 : distance + forbiddenSpeed * dtS;
            return Math.abs(distance);
        }
    }

    ThrusterRules(PlantContext context, OilSupply oil, Trunk trunk, Pod pod) {
        this.context = context;
        this.oil = oil;
        this.trunk = trunk;
        this.pod = pod;
        opposed = context.rule("A1", "opposite outputs are on together", "");
        legTravel = context.rule("T1", "the leg's travel without the hatch open and both pins out", "mm");
        pinTravel = context.rule("T2", "a pin's travel without the leg up and its weight on the cylinders", "%");
        pinStall = context.rule("T2", "a pin is driven while the leg rests on it or is off its line", "");
        thrust = context.rule("T3", "the speed at which the propeller is driven without the leg down", "rpm");
        legRise = context.rule("T4", "the leg's rise without the propeller stopped and the pod centred", "mm");
        hatchTravel = context.rule("T5", "the hatch's closing without the leg up and locked", "%");
        List<Waiver> waivers = ThrusterWaivers.of(context);
        hatchTravel.waive(waivers.get(0));
        pinTravel.waive(waivers.get(1));
        thrust.waive(waivers.get(2));
        legRise.waive(waivers.get(3)).waive(waivers.get(4));
    }

    void check(double dtS) {
        opposed.never(trunk.legOil.commandedBothWays()
                || trunk.pinOil.commandedBothWays()
                || trunk.hatchOil.commandedBothWays()
                || pod.slewOil.commandedBothWays());
        checkLeg(dtS);
        checkPins(dtS);
        thrust.atMost(pod.motoring() && !legDown() ? Math.abs(pod.rpm()) : 0, STOPPED_RPM);
        double closing = Math.max(0, -trunk.hatch.speed());
        hatchTravel.atMost(hatchPercent.add(dtS, closing > 0, locked() ? 0 : 100 * closing), 100 * END_SHARE);
    }

    private void checkLeg(double dtS) {
        boolean moving = Math.abs(trunk.speedMS()) > CREEP_MS;
        double mmS = trunk.speedMS() * (1 / Units.MM);
        legTravel.atMost(legMm.add(dtS, moving, legUp() || hatchOpen() && pinsOut() ? 0 : mmS), SPRING_MM);
        boolean faired = Math.abs(pod.rpm()) < STOPPED_RPM && Math.abs(pod.azimuthDeg()) <= CENTRED_DEG;
        boolean rising = moving && mmS > 0;
        legRise.atMost(riseMm.add(dtS, rising, rising && !faired && !legDown() ? mmS : 0), SPRING_MM);
    }

    private void checkPins(double dtS) {

        boolean lifted = legUp() && trunk.pinsN() == 0;
        checkPin(dtS, trunk.pinA, pinAPercent, lifted);
        checkPin(dtS, trunk.pinB, pinBPercent, lifted);
        double opening = trunk.pinOil.opening();
        boolean driven = oil.deliveredPa() > 0 && (opening > 0 ? !pinsIn() : opening < 0 && !pinsOut());
        pinStall.never(driven && !(lifted && trunk.inLine()) && context.healthy());
    }

    private void checkPin(double dtS, HydraulicActuator pin, Trespass percent, boolean lifted) {
        double speed = Math.abs(pin.speed());
        pinTravel.atMost(percent.add(dtS, speed > 0, lifted ? 0 : 100 * speed), 100 * END_SHARE);
    }

    boolean stowed() {
        return locked() && trunk.hatch.position() <= END_SHARE;
    }

    boolean deployed() {
        return legDown() && hatchOpen() && pinsOut();
    }

    private boolean locked() {
        return legUp() && pinsIn();
    }

    private boolean legUp() {
        return trunk.strokeM() >= trunk.fullM() - LEG_END_M;
    }

    boolean legDown() {
        return trunk.strokeM() <= LEG_END_M;
    }

    private boolean hatchOpen() {
        return trunk.hatch.position() >= 1 - END_SHARE;
    }

    private boolean pinsOut() {
        return trunk.pinA.position() <= END_SHARE && trunk.pinB.position() <= END_SHARE;
    }

    private boolean pinsIn() {
        return trunk.pinA.position() >= 1 - END_SHARE && trunk.pinB.position() >= 1 - END_SHARE;
    }
}
