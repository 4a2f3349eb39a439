package org.deckhand.sim.device.windlass;

import java.util.Map;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.windlass.BowRollerPhase;
import org.deckhand.controller.device.windlass.BowRollerSignals;
import org.deckhand.controller.device.windlass.BowRollerSpec;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.Command;
import org.deckhand.sim.device.Deck;
import org.deckhand.sim.device.Operator;
import org.deckhand.sim.plant.Berth;

/** Works the anchor in a campaign: mostly by the book, and now and then with a change of mind or a heavy hand. */
final class Skipper implements Operator {
    private static final String READY = BowRollerPhase.SEATED.state();
    private static final String EMERGENCY_KEY = "plant.boat.emergency";
    private static final String SERVICE_KEY = "plant.boat.service";

    /** Short rodes keep a run short. It is the ends of a movement that can go wrong. */
    private static final double USUAL_RODE_M = 9;

    /** For the horn, the arm and the docking. */
    private static final double SPARE_S = 75;

    private static final double SLOWEST = 0.4;

    private final BowRollerSpec spec;
    private final Machine machine;
    private final Berth berth;

    Skipper(Berth berth, BowRollerSpec spec, Machine machine) {
        this.berth = berth;
        this.spec = spec;
        this.machine = machine;
    }

    @Override
    public void setScene(Deck deck) {
        double ratedV = spec.windlass().ratedV();
        deck.set("sea.depth_m", deck.between(1.5, 6));
        deck.set("sea.wind_kn", deck.between(0, spec.designWindMS() / Units.KNOT));
        deck.set("air.temperature_c", deck.chance(0.1) ? deck.between(-5, 10) : deck.between(10, 40));
        deck.set(plant(deck, "battery_v"), deck.between(0.96 * ratedV, 1.18 * ratedV));
    }

    @Override
    public void move(Deck deck) {
        recover(deck);
        switch (deck.pick(12)) {
            case 0, 1, 2, 3 -> eitherWay(deck, machine.rodeM() < 1);
            case 4 -> open(deck);
            case 5, 6, 7 -> changeMind(deck);
            case 8 -> jog(deck);
            case 9, 10 -> useTheSwitches(deck);
            default -> useTheKey(deck);
        }
        deck.pause(deck.between(0.6, 1.5));
        checkCount(deck);
    }

    private static void recover(Deck deck) {
        if (deck.state().equals(Device.FAULT)) {
            deck.pause(deck.between(0.2, 3));
            deck.command(Command.RESET);
        }
    }

    private void eitherWay(Deck deck, boolean outward) {
        if (outward) {
            anchor(deck);
        } else {
            weigh(deck);
        }
    }

    private void anchor(Deck deck) {
        double heightM = deck.number("sea.depth_m") + spec.tackle().rollerHeightM();
        boolean byScope = deck.chance(0.3);
        double scope = deck.between(1, 3);
        double askedM = deck.chance(0.03)
                ? spec.greatestRodeM()
                : deck.between(spec.limits().approachM(), USUAL_RODE_M);
        double rodeM = byScope ? scope * heightM : askedM;
        boolean opens = opens();
        deck.command(
                BowRollerSpec.DEPLOY,
                byScope ? Map.of(BowRollerSpec.SCOPE, scope) : Map.of(BowRollerSpec.RODE_M, askedM));
        // The gear may be deployed already, at another length, and stays so while the horn sounds.
        double pulseM = spec.tackle().pulseM();
        if (deck.goal(plant(deck, "rode_m"), rodeM - pulseM, rodeM + pulseM, secondsFor(rodeM), opens)) {
            deck.goal(DrivenDevice.DEPLOYED, SPARE_S, true);
        }
    }

    private void weigh(Deck deck) {
        deck.command(BowRollerSpec.RETRACT);
        if (machine.arm != null || berth.isFitted(BowRollerSignals.ANCHOR_HOME)) {
            deck.goal(DrivenDevice.STOWED, secondsFor(0), true);
        } else if (deck.goal(plant(deck, "rode_m"), -1, 2 * spec.limits().approachM(), secondsFor(0), true)) {
            dockByEye(deck);
        }
    }

    /** With no sensor to watch the anchor home, the skipper does. */
    private void dockByEye(Deck deck) {
        deck.pause(4);
        for (int jogs = 0; jogs < 150 && machine.rodeM() > spec.tackle().homeReachM() / 2; jogs++) {
            if (!deck.command(BowRollerSpec.JOG_UP)) {
                return;
            }
            deck.pause(0.8);
        }
        if (machine.rodeM() < spec.tackle().homeReachM()) {
            deck.command(BowRollerSpec.SET_RODE, Map.of(BowRollerSpec.RODE_M, 0));
        }
        deck.goal(DrivenDevice.STOWED, 1, true);
    }

    private void open(Deck deck) {
        boolean opens = opens();
        if (machine.arm != null && machine.rodeM() < Machine.LEFT_M) {
            deck.command(BowRollerSpec.OPEN);
            deck.goal(READY, SPARE_S, opens);
        }
    }

    /** Begins a movement, breaks it off in one of the ways there are, and then goes on or goes back. */
    private void changeMind(Deck deck) {
        if (machine.rodeM() < 1 && !deck.state().equals(READY) || deck.chance(0.3)) {
            deck.command(BowRollerSpec.DEPLOY, Map.of(BowRollerSpec.RODE_M, deck.between(2, USUAL_RODE_M)));
        } else {
            deck.command(BowRollerSpec.RETRACT);
        }
        deck.pause(deck.between(0, 25));
        switch (deck.pick(7)) {
            case 0 -> briefly(deck, plant(deck, BowRollerSignals.LOCKER_OPEN.name()), BowRollerSignals.LOCKER_OPEN);
            case 1 -> {
                // Nobody drops a stopper on a chain that holds a moving arm.
                if (machine.rodeM() > 2) {
                    briefly(
                            deck,
                            plant(deck, BowRollerSignals.STOPPER_ENGAGED.name()),
                            BowRollerSignals.STOPPER_ENGAGED);
                }
            }
            case 2 -> hold(deck, SERVICE_KEY, deck.between(0.1, 2));
            case 3 -> {
                deck.set("boat.speed_kn", spec.limits().speedKn() + 1);
                deck.pause(deck.between(0.1, 2));
                deck.set("boat.speed_kn", 0);
            }
            case 4 -> deck.pause(0);
            default -> deck.command(Command.STOP);
        }
        deck.pause(deck.between(0.3, 1));
        recover(deck);
        eitherWay(deck, deck.chance(0.5));
    }

    private void briefly(Deck deck, String key, SignalSpec sensor) {
        if (berth.isFitted(sensor)) {
            hold(deck, key, deck.between(0.1, 2));
        }
    }

    private void jog(Deck deck) {
        for (int bursts = 1 + deck.pick(3); bursts > 0; bursts--) {
            boolean up = deck.chance(0.5);
            for (int left = 1 + deck.pick(10); left > 0 && (!up || mayHaul(0.6)); left--) {
                deck.command(up ? BowRollerSpec.JOG_UP : BowRollerSpec.JOG_DOWN);
                deck.pause(deck.between(0.1, 0.7));
            }
        }
    }

    private void useTheSwitches(Deck deck) {
        for (int presses = 1 + deck.pick(4); presses > 0 && berth.isFitted(BowRollerSignals.SWITCH_UP); presses--) {
            boolean up = deck.chance(0.5);
            double seconds = deck.chance(0.5) ? deck.between(0.02, 1) : deck.between(1, 18);
            if (!up || mayHaul(seconds)) {
                hold(deck, localSwitch(deck, up), seconds);
            }
            deck.pause(deck.between(0, 0.6));
        }
    }

    /** With the protections off, a careful hand moves only chain that is well out. */
    private void useTheKey(Deck deck) {
        double seconds = deck.between(0.2, 2);
        double reachM = 2 * seconds * spec.windlass().freeSpeedMS() + 1;
        boolean wellOut = machine.rodeM() > reachM && machine.rodeM() < spec.greatestRodeM() - reachM;
        if (wellOut && berth.isFitted(BowRollerSignals.SWITCH_UP)) {
            deck.set(EMERGENCY_KEY, true);
            deck.pause(0.2);
            hold(deck, localSwitch(deck, deck.chance(0.5)), seconds);
            deck.pause(0.2);
            deck.set(EMERGENCY_KEY, false);
        }
    }

    private void checkCount(Deck deck) {
        if (machine.drivetrain.fed() == 0) {
            double pulseM = spec.tackle().pulseM();
            deck.goal(
                    deck.device() + "." + BowRollerSpec.RODE_M,
                    machine.rodeM() - pulseM,
                    machine.rodeM() + pulseM,
                    0,
                    true);
        }
    }

    /** Where nothing stops the windlass at the roller, the skipper does not haul that far without looking. */
    private boolean mayHaul(double seconds) {
        return machine.arm != null
                || berth.isFitted(BowRollerSignals.ANCHOR_HOME)
                || machine.rodeM()
                        > spec.limits().approachM() + seconds * spec.windlass().freeSpeedMS() / 4;
    }

    private boolean opens() {
        return machine.arm == null || machine.arm.lively() || machine.rodeM() > Machine.LEFT_M;
    }

    private double secondsFor(double rodeM) {
        return SPARE_S
                + Math.abs(rodeM - machine.rodeM()) / (SLOWEST * spec.windlass().freeSpeedMS());
    }

    private static void hold(Deck deck, String key, double seconds) {
        deck.set(key, true);
        deck.pause(seconds);
        deck.set(key, false);
    }

    private static String localSwitch(Deck deck, boolean up) {
        return plant(deck, (up ? BowRollerSignals.SWITCH_UP : BowRollerSignals.SWITCH_DOWN).name());
    }

    private static String plant(Deck deck, String key) {
        return "plant." + deck.device() + "." + key;
    }
}
