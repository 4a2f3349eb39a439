package org.deckhand.sim.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.DeviceSpec;
import org.deckhand.controller.device.DrivenSpec;
import org.deckhand.controller.parts.Sleep;
import org.deckhand.controller.parts.StopAndKeys;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.sim.safety.DeviceReferee;
import org.deckhand.sim.safety.Rule;
import org.jspecify.annotations.Nullable;

/** Where one machine is fitted: it gets its wires, keys, faults and rules here, while it is being built. */
public final class PlantContext {
    private final Boat.Gear gear;
    private final SharedPlantState shared;
    private final DeviceReferee referee;
    private final SplittableRandom luck;
    private final double spread;
    private final Integrator.Method method;
    private final List<Actuator> drives = new ArrayList<>();
    private final @Nullable WatchdogRelay relay;
    private final Contact powerOn;
    private final Contact estop;
    private final Contact emergencyKey;
    private final Contact serviceKey;
    private final List<Contact> wakers = new ArrayList<>();
    private final List<Contact> positionSwitches = new ArrayList<>();
    private final Stillness stillness;
    private final Steadiness steadiness;
    private boolean commanded;

    /** @param spread how far each uncertain figure may be from the profile's, as a share of it */
    public PlantContext(
            Boat.Gear gear, SharedPlantState shared, SplittableRandom luck, double spread, Integrator.Method method) {
        this.gear = gear;
        this.shared = shared;
        referee = shared.referee().judge(gear.name(), new FaultReach(shared.profile(), gear));
        stillness = new Stillness(shared.time());
        steadiness = new Steadiness(shared.time());
        shared.catalogue().onChange(this::disturb);
        this.luck = luck;
        this.spread = spread;
        this.method = method;
        estop = ownOr(StopAndKeys.ESTOP, shared.estop());
        emergencyKey = ownOr(StopAndKeys.EMERGENCY, shared.emergencyKey());
        wakers.add(emergencyKey);
        serviceKey = isFitted(StopAndKeys.SERVICE) ? handSwitch(StopAndKeys.SERVICE) : shared.serviceKey();
        if (gear.spec() instanceof DrivenSpec) {
            localSwitch(Sleep.ENABLE);
        }
        relay = isFitted(WatchdogPower.HEARTBEAT)
                ? new WatchdogRelay(
                        name(),
                        actuator(WatchdogPower.HEARTBEAT),
                        actuator(WatchdogPower.POWER_CUT),
                        estop,
                        shared.time(),
                        shared.catalogue())
                : null;
        powerOn = contact(WatchdogPower.POWER_ON);
        for (SignalSpec spec : gear.spec().signals()) {
            if (spec.dropsToStop() && isFitted(spec)) {
                Actuator drive = actuator(spec);
                drives.add(drive);
                drive.onChange(this::driveChanged);
                if (relay != null) {
                    drive.feedFrom(relay);
                }
            }
        }
        shared.catalogue().addKey("plant." + name() + ".switchings", false, this::switchings);
    }

    /** A machine that is not on deck, and has no such switch of its own, gets one that nobody can work. */
    private Contact ownOr(SignalSpec own, Contact boats) {
        if (isFitted(own)) {
            return handSwitch(own);
        }
        return gear.spec().onDeck() ? boats : contact(own);
    }

    private double switchings() {
        long sum = 0;
        for (int i = 0; i < drives.size(); i++) {
            sum += drives.get(i).switchings();
        }
        return sum;
    }

    public String name() {
        return gear.name();
    }

    /** What the controller believes about the machine. */
    public DeviceSpec spec() {
        return gear.spec();
    }

    /** How long the horn sounds before a commanded movement. */
    public double hornS() {
        return shared.profile().boat().hornS();
    }

    public Boat boat() {
        return shared.profile().boat();
    }

    public World world() {
        return shared.world();
    }

    public Time time() {
        return shared.time();
    }

    public SplittableRandom luck() {
        return luck;
    }

    /** This machine's own value of a friction, stiffness, damping, delay, flow or motor constant. */
    public double vary(double believed) {
        return believed * (1 + spread * (2 * luck.nextDouble() - 1));
    }

    public Integrator integrator(Dynamics dynamics, int states) {
        return method.of(dynamics, states);
    }

    public boolean isFitted(SignalSpec signal) {
        return shared.wires().isFitted(name(), signal);
    }

    /** It is wired to a chip, and so is lost with that chip's bus. */
    public boolean isOnBus(SignalSpec signal) {
        Profile profile = shared.profile();
        return profile.signals()
                .find(name(), signal.name())
                .flatMap(wired -> profile.wiring().of(wired).on())
                .isPresent();
    }

    /** A switch that the machine works. It may be set whether or not it is fitted. */
    public Contact contact(SignalSpec signal) {
        return shared.wires().contact(name(), signal);
    }

    /** The same, for one that shows where the gear is. Rule V6 judges its blinks. */
    public Contact positionSwitch(SignalSpec signal) {
        Contact contact = contact(signal);
        positionSwitches.add(contact);
        return contact;
    }

    public List<Contact> positionSwitches() {
        return List.copyOf(positionSwitches);
    }

    /** A switch that a person works, by setting {@code plant.<device>.<signal>}. That is no fault. */
    public Contact handSwitch(SignalSpec signal) {
        return SharedPlantState.handSwitch(name(), signal, shared.wires(), shared.catalogue());
    }

    /** @param noise its standard deviation, in the signal's unit */
    public Transducer transducer(SignalSpec signal, double noise) {
        return shared.wires().transducer(name(), signal, noise);
    }

    public Actuator actuator(SignalSpec signal) {
        return shared.wires().actuator(name(), signal);
    }

    /** The watchdog relay is closed, or there is none. */
    public boolean powered() {
        return relay == null || relay.closed();
    }

    /** The watchdog relay would give power, but for the emergency stop. */
    public boolean relayHeld() {
        return relay == null || relay.held();
    }

    /** The watchdog relay has its contacts welded. */
    public boolean relayWelded() {
        return relay != null && relay.welded();
    }

    public boolean hasServiceKey() {
        return serviceKey.fitted();
    }

    /** The emergency key is truly turned, whatever its wire says. */
    public boolean inEmergency() {
        return emergencyKey.pressed();
    }

    /** What the emergency key's wire says, whether or not the key is turned. */
    public boolean keyReadsTurned() {
        return emergencyKey.level();
    }

    /** The service key is turned. */
    public boolean inService() {
        return serviceKey.pressed();
    }

    /** A real hand is on the boat's reset button. */
    public boolean resetPressed() {
        return shared.catalogue().setting("plant.boat.reset_button").on();
    }

    /** The emergency stop that this machine is wired to. */
    public Contact estop() {
        return estop;
    }

    /** A hand switch that moves the machine or wakes it. */
    public Contact localSwitch(SignalSpec signal) {
        Contact contact = handSwitch(signal);
        wakers.add(contact);
        return contact;
    }

    /** A bit for each local switch, and for the emergency key, that a real hand is working, whatever its wire says. */
    public int realHands() {
        int bits = 0;
        for (int i = 0; i < wakers.size(); i++) {
            bits |= wakers.get(i).made() ? 1 << i : 0;
        }
        return bits;
    }

    /** Some drive takes effect, whether or not the board asks for it. */
    public boolean isEnergised() {
        for (int i = 0; i < drives.size(); i++) {
            if (drives.get(i).on()) {
                return true;
            }
        }
        return false;
    }

    /** Some drive takes effect that the board does not ask for, as a welded one does. */
    public boolean isEnergisedUnasked() {
        for (int i = 0; i < drives.size(); i++) {
            if (drives.get(i).on() && !drives.get(i).isCommanded()) {
                return true;
            }
        }
        return false;
    }

    /** The one fault that has reached this machine, if exactly one has; otherwise empty. */
    public String soleFault() {
        return referee.soleFault();
    }

    /** Publishes {@code plant.<device>.<key>}. Every part that moves must have one, for {@link Stillness} to watch. */
    public void truth(String key, DoubleSupplier reader) {
        shared.catalogue().addKey("plant." + name() + "." + key, false, reader);
        stillness.watch(key, reader);
        steadiness.watch(reader);
    }

    /** The same, for what moves too slowly to need the short steps. */
    public void slowTruth(String key, DoubleSupplier reader) {
        shared.catalogue().addKey("plant." + name() + "." + key, false, reader);
    }

    public void truthFlag(String key, BooleanSupplier reader) {
        shared.catalogue().addKey("plant." + name() + "." + key, true, () -> reader.getAsBoolean() ? 1 : 0);
    }

    /** Offers {@code plant.<device>.<key>} for setting. */
    public Setting setting(String key, double value, double least, double most) {
        return shared.catalogue().addSetting("plant." + name() + "." + key, false, value, least, most);
    }

    /**
     * Offers {@code plant.<device>.<key>} as a way in which real gear differs from its profile. Rate it to what the controller
     * stands, as in {@code tolerance("pulse_scale", "the true length of a pulse, over the profile's", 1, 0.5, 2).rated(0.97, 1.03)}.
     */
    public Setting tolerance(String key, String what, double nominal, double least, double most) {
        Setting setting = setting(key, nominal, least, most);
        shared.catalogue().addTolerance(new Tolerance(name(), key, setting, what));
        return setting;
    }

    public Setting flagSetting(String key, boolean value) {
        return shared.catalogue().addSetting("plant." + name() + "." + key, true, value ? 1 : 0, 0, 1);
    }

    /** Offers {@code <device>.<fault>} for injecting. */
    public Fault fault(String fault, String what, String response) {
        return shared.catalogue()
                .addFault(name() + "." + fault, new Fault.Kind("<" + spec().type() + ">." + fault, what, response));
    }

    /** @param what the thing measured or forbidden, as a message names it: "slack at the arm" */
    public Rule rule(String id, String what, String unit) {
        return referee.rule(id, what, unit);
    }

    public DeviceReferee referee() {
        return referee;
    }

    /** Whether no fault has reached this machine so far. */
    public boolean healthy() {
        return referee.healthy();
    }

    /** Whether the board has any output on, the heartbeat aside. */
    public boolean isCommanded() {
        return commanded;
    }

    private void driveChanged() {
        disturb();
        commanded = false;
        for (int i = 0; i < drives.size(); i++) {
            commanded |= drives.get(i).isCommanded();
        }
    }

    public boolean hasWatchdog() {
        return relay != null;
    }

    /** Something has happened that may set the machine going, or that a rule times. */
    public void disturb() {
        stillness.disturb();
        steadiness.disturb();
    }

    /** Whether the next tick may be crossed in one step: see {@link Steadiness}. */
    public boolean steady() {
        return steadiness.steady() && (relay == null || relay.settled());
    }

    /** Works the watchdog relay, and steps the machine unless it is so still that it can wait. Says whether it was stepped. */
    public boolean step(Plant plant, long stepUs) {
        step();
        long dueUs = stillness.dueUs(stepUs);
        if (dueUs == 0) {
            return false;
        }
        long stirs = shared.wires().stirs();
        plant.step(dueUs / 1e6);
        if (stirs != shared.wires().stirs()) {
            steadiness.edge();
        }
        if (stillness.stepped()) {
            steadiness.look();
            if (plant.isDriven() || !commanded && isEnergised() || stillness.hasMoved()) {
                stillness.disturb();
            }
        }
        return true;
    }

    /** Works the watchdog relay, before the machine's own step. */
    public void step() {
        if (relay != null) {
            boolean wasClosed = relay.closed();
            relay.step();
            if (relay.closed() != wasClosed) {
                powerOn.set(relay.closed());
                disturb();
            }
        }
    }
}
