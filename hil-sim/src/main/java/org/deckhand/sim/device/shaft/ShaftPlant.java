package org.deckhand.sim.device.shaft;

import org.deckhand.controller.core.Device;
import org.deckhand.controller.device.shaft.ShaftSignals;
import org.deckhand.controller.device.shaft.ShaftSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.Command;
import org.deckhand.sim.device.Operator;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.device.PlantKind;
import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.plant.DemoScript;
import org.deckhand.sim.plant.Fault;
import org.deckhand.sim.plant.Integrator;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Setting;
import org.deckhand.sim.plant.Transducer;
import org.deckhand.sim.plant.World;

/**
 * A shaft line that turns as one body: J dω/dt = drive − propeller − friction.
 *
 * <p>The propeller follows the propeller law through its working point, Q = k (ω|ω| − ωt|ωt|). ωt is the speed at which
 * the ship's way, or a stream, would trail it. In a seaway the propeller bites more and less as the stern falls and rises.
 * The governor learns of that only from the speed, which therefore hunts.
 */
public final class ShaftPlant implements Plant, Operator {
    public static final PlantKind KIND = new PlantKind(
            ShaftSpec.TYPE,
            ShaftPlant::new,
            (context, plant) -> new ShaftDrill(context, ((ShaftPlant) plant).contacts));

    private static final double NOISE_RPM = 0.1;
    private static final double MOST_TRAILING_SHARE = 0.4;

    /** The share by which the propeller's torque falls for each m/s at which the stern rises, and the most that it can. */
    private static final double EASED_PER_M_S = 0.08;

    private static final double MOST_EASED = 0.5;

    private final World world;
    private final PropulsionDrive drive;
    private final BearingHeat bearings;
    private final ShaftRules rules;
    private final ShaftOperator operator;
    private final DriveContacts contacts;
    private final Contact lock;
    private final Contact lubeOk;
    private final Transducer tachometer;
    private final Setting pump;
    private final Setting trailingRpm;
    private final Setting gain;
    private final Setting zeroRpm;
    private final Fault starved;
    private final Fault slipping;
    private final Integrator integrator;
    private final double inertiaKgM2;
    private final double loadNmS2;
    private final double lockNm;
    private final double trailsRadSPerKn;
    private final double mostTrailingRadS;
    private final double[] radS = new double[1];
    private double direction;
    private double trailingRadS;

    private ShaftPlant(PlantContext context) {
        ShaftSpec spec = (ShaftSpec) context.spec();
        Rating rating = Rating.of(spec.design());
        world = context.world();
        inertiaKgM2 = rating.inertiaKgM2();
        trailsRadSPerKn = rating.trailsRadSPerKn();
        mostTrailingRadS = MOST_TRAILING_SHARE * rating.radS();
        loadNmS2 = rating.radS() > 0 ? context.vary(rating.propellerNm()) / (rating.radS() * rating.radS()) : 0;
        lockNm = context.vary(spec.physics().lockShare() * rating.driveNm());
        drive = new PropulsionDrive(context, rating, spec.physics());
        bearings = new BearingHeat(context, spec, rating);
        contacts = new DriveContacts(context, spec);
        rules = new ShaftRules(context, spec, bearings, contacts, () -> Math.abs(driveNm()) / rating.driveNm());
        operator = new ShaftOperator(context, spec, rating, bearings);
        lock = context.handSwitch(ShaftSignals.LOCK_ENGAGED);
        lubeOk = context.contact(ShaftSignals.LUBE_OK);
        tachometer = context.transducer(ShaftSignals.RPM, NOISE_RPM);
        gain = context.tolerance("tachometer_gain", "what the tachometer reads, over the truth", 1, 0.5, 2)
                .rated(0.97, 1.03)
                .onSet(now -> senseSpeed());
        double mostZeroRpm = spec.limits().turningRpm() / 2;
        zeroRpm = context.tolerance(
                        "tachometer_zero_rpm",
                        "what the tachometer reads at rest: up to half of turning_rpm",
                        0,
                        -1000,
                        1000)
                .rated(-mostZeroRpm, mostZeroRpm)
                .onSet(now -> senseSpeed());
        pump = context.flagSetting("lube_pump", true);
        double mostTrailing = MOST_TRAILING_SHARE * rating.rpm();
        trailingRpm = context.setting("trailing_rpm", 0, -mostTrailing, mostTrailing);
        starved = context.fault(
                "lost-lubrication",
                "The bearings' supply fails, though the pump is on.",
                "Takes the permit away and alarms no-lubrication. Latches lube-lost if the shaft turns. A main shaft asks for slowdown, and trips once a bearing heats.");
        slipping = context.fault(
                "slipping-lock",
                "The engaged lock holds nothing, so a trailing propeller turns the shaft.",
                "Latches turning-locked once the shaft turns. A main shaft only alarms it.");
        integrator = context.integrator(this::accelerate, radS.length);
        context.truth("rpm", () -> radS[0] / Units.RPM);
        context.truth("torque_nm", this::driveNm);
        lubeOk.set(true);
    }

    @Override
    public void step(double stepS) {
        boolean lubricated = pump.on() && !starved.active();
        contacts.step();
        drive.step(stepS, contacts.letRun(), contacts.slowed(), radS[0]);
        if (bearings.step(stepS, radS[0], lubricated)) {
            rules.heatChanged(lubricated);
        }
        trailingRadS = trailingRpm.value() * Units.RPM + Math.min(mostTrailingRadS, trailsRadSPerKn * world.streamKn());
        if (radS[0] != 0 || drive.running() || trailingRadS != 0) {
            turn(stepS);
        }
        lubeOk.set(lubricated);
        rules.check(stepS, lock, lubeOk, radS[0] / Units.RPM);
    }

    private void turn(double stepS) {
        if (radS[0] == 0) {
            // Friction opposes the way it is urged, and holds it if nothing is left over.
            direction = 0;
            direction = Math.signum(netNm(0));
            if (direction * netNm(0) <= 0) {
                return;
            }
        }
        integrator.advance(radS, stepS);
        if (radS[0] * direction < 0) {
            radS[0] = 0;
        }
        senseSpeed();
    }

    private void senseSpeed() {
        tachometer.set(gain.value() * radS[0] / Units.RPM + zeroRpm.value());
    }

    private double driveNm() {
        return drive.torqueNm(radS[0], resistanceNm(radS[0]));
    }

    private void accelerate(double[] state, double[] rates) {
        rates[0] = netNm(state[0]) / inertiaKgM2;
    }

    private double netNm(double atRadS) {
        double resistanceNm = resistanceNm(atRadS);
        double eased = Math.max(-MOST_EASED, Math.min(MOST_EASED, EASED_PER_M_S * world.heaveMS()));
        return drive.torqueNm(atRadS, resistanceNm) - resistanceNm + eased * propellerNm(atRadS);
    }

    private double propellerNm(double atRadS) {
        return loadNmS2 * (atRadS * Math.abs(atRadS) - trailingRadS * Math.abs(trailingRadS));
    }

    private double resistanceNm(double atRadS) {
        double brakingNm = lock.made() && !slipping.active() ? lockNm : 0;
        return propellerNm(atRadS) + direction * (bearings.frictionNm(atRadS) + brakingNm);
    }

    @Override
    public void heard(Command command, boolean accepted) {
        if (accepted && command.is(Command.RESET)) {
            rules.reset();
        }
    }

    @Override
    public void watch(Device device) {
        rules.watch(device);
    }

    @Override
    public void show(DemoScript script) {
        operator.show(script);
    }

    @Override
    public void setScene(OperatorControls controls) {
        operator.setScene(controls);
    }

    @Override
    public void move(OperatorControls controls) {
        operator.move(controls);
    }
}
