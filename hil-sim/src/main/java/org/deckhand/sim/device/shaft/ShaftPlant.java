package org.deckhand.sim.device.shaft;

import org.deckhand.controller.device.shaft.ShaftSignals;
import org.deckhand.controller.device.shaft.ShaftSpec;
import org.deckhand.mechanics.Units;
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

/**
 * A shaft line that turns as one body: J dω/dt = drive − propeller − friction.
 *
 * <p>The propeller follows the propeller law through its working point, Q = k (ω|ω| − ωt|ωt|). ωt is the speed at which
 * the ship's way, or a tide, would trail it.
 */
public final class ShaftPlant implements Plant, Operator {
    public static final PlantKind KIND =
            new PlantKind(ShaftSpec.TYPE, ShaftPlant::new, (context, plant) -> new ShaftDrill(context));

    private static final double NOISE_RPM = 0.1;
    private static final double MOST_TRAILING_SHARE = 0.4;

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
    private final Fault starved;
    private final Fault slipping;
    private final Integrator integrator;
    private final double inertiaKgM2;
    private final double loadNmS2;
    private final double lockNm;
    private final double[] radS = new double[1];
    private double direction;

    private ShaftPlant(PlantContext context) {
        ShaftSpec spec = (ShaftSpec) context.spec();
        Rating rating = Rating.of(spec.design());
        inertiaKgM2 = rating.inertiaKgM2();
        loadNmS2 = rating.radS() > 0 ? context.vary(rating.propellerNm()) / (rating.radS() * rating.radS()) : 0;
        lockNm = context.vary(spec.physics().lockShare() * rating.driveNm());
        drive = new PropulsionDrive(context, rating, spec.physics());
        bearings = new BearingHeat(context, spec, rating);
        contacts = new DriveContacts(context, spec);
        rules = new ShaftRules(context, spec, bearings, contacts);
        operator = new ShaftOperator(context.name(), spec, rating.rpm());
        lock = context.handSwitch(ShaftSignals.LOCK_ENGAGED);
        lubeOk = context.contact(ShaftSignals.LUBE_OK);
        tachometer = context.transducer(ShaftSignals.RPM, NOISE_RPM);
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
        context.truth("torque_nm", () -> drive.torqueNm(radS[0], resistanceNm(radS[0])));
        lubeOk.set(true);
    }

    @Override
    public void step(double stepS) {
        boolean lubricated = pump.on() && !starved.active();
        contacts.step();
        drive.step(stepS, contacts.letRun(), contacts.slowed(), radS[0]);
        bearings.step(stepS, radS[0], lubricated);
        if (radS[0] != 0 || drive.running() || trailingRpm.value() != 0) {
            turn(stepS);
        }
        lubeOk.set(lubricated);
        rules.check(stepS, lock.made(), lubricated);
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
        tachometer.set(radS[0] / Units.RPM);
    }

    private void accelerate(double[] state, double[] rates) {
        rates[0] = netNm(state[0]) / inertiaKgM2;
    }

    private double netNm(double atRadS) {
        double resistanceNm = resistanceNm(atRadS);
        return drive.torqueNm(atRadS, resistanceNm) - resistanceNm;
    }

    private double resistanceNm(double atRadS) {
        double trailing = trailingRpm.value() * Units.RPM;
        double propellerNm = loadNmS2 * (atRadS * Math.abs(atRadS) - trailing * Math.abs(trailing));
        double brakingNm = lock.made() && !slipping.active() ? lockNm : 0;
        return propellerNm + direction * (bearings.frictionNm(atRadS) + brakingNm);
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
