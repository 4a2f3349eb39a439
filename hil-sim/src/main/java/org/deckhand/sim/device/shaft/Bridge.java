package org.deckhand.sim.device.shaft;

import java.util.List;
import org.deckhand.controller.device.shaft.ShaftSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.shaft.BarredBand;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.device.Deck;
import org.deckhand.sim.device.Operator;
import org.deckhand.sim.plant.Tour;

/** The people who work a shaft line from its own controls: in the demo, and in campaigns. */
final class Bridge implements Operator {
    /** The slowest healthy ramp, over the profile's. */
    private static final double SLOWEST = 1.3;

    private static final double SETTLE_S = 5;
    private static final double COAST_S = 90;
    private static final double CLOSE_RPM = 1;
    private static final double CRUISING_SHARE = 0.8;

    private final String device;
    private final ShaftSpec spec;
    private final double ratedRpm;

    Bridge(String device, ShaftSpec spec, double ratedRpm) {
        this.device = device;
        this.spec = spec;
        this.ratedRpm = ratedRpm;
    }

    void show(Tour tour) {
        double rpm = Math.rint(CRUISING_SHARE * ratedRpm);
        tour.say("Unlocked and lubricated, so the drive has its run permit. The bridge orders " + Numbers.plain(rpm)
                + " rpm.");
        tour.set(plant("order_rpm"), rpm);
        double atRpm = 0;
        for (BarredBand band : spec.barredBands()) {
            double fromRpm = band.fromRadS() / Units.RPM;
            if (fromRpm < rpm) {
                tour.pause(rampS(fromRpm - atRpm));
                atRpm = fromRpm;
                tour.say("The line whirls from " + Numbers.fixed(fromRpm, 0) + " to "
                        + Numbers.fixed(band.toRadS() / Units.RPM, 0) + " rpm. Staying there for "
                        + Numbers.plain(spec.limits().dwellS()) + " s would raise an alarm.");
            }
        }
        tour.pause(rampS(rpm - atRpm) + SETTLE_S / 2);
        tour.say("Steady at " + Numbers.fixed(tour.reading("rpm"), 0) + " rpm, with the hottest bearing at "
                + Numbers.fixed(tour.reading("hottest_bearing_c"), 1) + " °C. The bridge rings stop.");
        tour.set(plant("order_rpm"), 0);
        tour.pause(rampS(rpm) + SETTLE_S / 2);
    }

    @Override
    public void setScene(Deck deck) {
        deck.set(plant("ambient_c"), deck.between(0, 35));
    }

    @Override
    public void move(Deck deck) {
        switch (deck.pick(8)) {
            case 0 -> dwell(deck);
            case 1 -> layUp(deck);
            case 2 -> blunder(deck, "lube_pump", false);
            case 3 -> blunder(deck, "lock_engaged", true);
            case 4 -> changeOrders(deck);
            default -> {
                steam(deck, deck.between(-0.6 * ratedRpm, ratedRpm));
                deck.pause(deck.between(1, 20));
            }
        }
    }

    private boolean steam(Deck deck, double rpm) {
        deck.set(plant("lube_pump"), true);
        deck.set(plant("lock_engaged"), false);
        deck.set(plant("trailing_rpm"), 0);
        deck.pause(1);
        deck.command(Command.RESET);
        if (!permitIs(deck, true)) {
            return false;
        }
        double fromRpm = deck.number(plant("rpm"));
        deck.set(plant("order_rpm"), rpm);
        double withinS = rpm == 0 ? COAST_S : SLOWEST * rampS(rpm - fromRpm) + SETTLE_S;
        return deck.goal(plant("rpm"), rpm - CLOSE_RPM, rpm + CLOSE_RPM, withinS, true);
    }

    private void dwell(Deck deck) {
        List<BarredBand> bands = spec.barredBands().stream()
                .filter(band -> band.toRadS() / Units.RPM < ratedRpm)
                .toList();
        if (bands.isEmpty()) {
            return;
        }
        BarredBand band = bands.get(deck.pick(bands.size()));
        double limitS = spec.limits().dwellS();
        if (steam(deck, Math.rint((band.fromRadS() + band.toRadS()) / 2 / Units.RPM))) {
            deck.goal(device + ".barred_dwell_s", limitS, Double.MAX_VALUE, limitS + SETTLE_S, true);
        }
    }

    /** Stops and locks it. Neither a tide nor an order given in error may then turn it. */
    private void layUp(Deck deck) {
        double withinS = SLOWEST * rampS(deck.number(plant("rpm"))) + COAST_S;
        deck.set(plant("trailing_rpm"), 0);
        deck.set(plant("order_rpm"), 0);
        if (!deck.goal(plant("rpm"), -0.1, 0.1, withinS, true)) {
            return;
        }
        deck.set(plant("lock_engaged"), true);
        deck.set(plant("lube_pump"), deck.chance(0.5));
        deck.pause(1);
        deck.command(Command.RESET);
        deck.goal("locked", 1, true);
        deck.set(plant("trailing_rpm"), deck.between(0, 0.3 * ratedRpm));
        deck.set(plant("order_rpm"), deck.between(0, ratedRpm));
        deck.pause(deck.between(1, 10));
        deck.goal(plant("rpm"), -0.1, 0.1, 0, true);
    }

    /** Stops the pump, or throws the lock in, with the shaft under way. */
    private void blunder(Deck deck, String control, boolean wrong) {
        steam(deck, deck.between(0.1 * ratedRpm, 0.6 * ratedRpm));
        deck.set(plant(control), wrong);
        permitIs(deck, false);
        deck.pause(deck.between(0.1, 10));
        deck.command(deck.chance(0.5) ? Command.RESET : Command.SILENCE);
    }

    /** Orders in quick succession, with the commands that must not disturb them. */
    private void changeOrders(Deck deck) {
        for (int left = 2 + deck.pick(4); left > 0; left--) {
            deck.set(plant("order_rpm"), deck.between(-ratedRpm, ratedRpm));
            deck.pause(deck.between(0.1, 6));
            deck.command(deck.chance(0.5) ? Command.STOP : Command.RESET);
        }
    }

    private boolean permitIs(Deck deck, boolean closed) {
        double level = closed ? 1 : 0;
        return deck.goal(plant("permit_closed"), level - 0.5, level + 0.5, 1, true);
    }

    private double rampS(double changeRpm) {
        return Math.abs(changeRpm) * Units.RPM / spec.physics().rampRadS2();
    }

    private String plant(String key) {
        return "plant." + device + "." + key;
    }
}
