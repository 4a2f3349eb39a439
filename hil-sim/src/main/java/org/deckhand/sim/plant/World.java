package org.deckhand.sim.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.deckhand.controller.core.Antenna;
import org.deckhand.controller.core.Instrument;

/**
 * The sea and the weather. A scenario sets them as a forecast would, and this says what they are at each moment. With no
 * waves, gusts or tide, every value is simply the one that was set.
 */
public final class World {
    /** The wind and the tide change slowly, so they are worked out only this often. */
    private static final long WEATHER_US = 100_000;

    private static final double TIDE_S = 12.42 * 3600;
    private static final double LEAST_DEPTH_M = 0.5;

    // A gust rises and falls as a half sine, and a lull follows it.
    private static final double SHORTEST_GUST_S = 4;
    private static final double LONGEST_GUST_S = 20;
    private static final double LONGEST_LULL_S = 60;

    /** Over the ground. */
    public final Setting speedKn;

    public final Setting airC;

    /** At half tide. */
    public final Setting depthM;

    /** Between the gusts. */
    public final Setting windKn;

    private final Setting gustKn;
    private final Setting streamKn;
    private final Setting tideM;
    private final Setting windFromDeg;
    private final Setting streamFromDeg;
    private final Time time;
    private final SplittableRandom luck;
    private final Waves waves;
    private final BoatInstruments instruments;
    private final BoatTrack track;
    private final Navigation navigation;
    private final List<Runnable> listeners = new ArrayList<>();
    private long weatherDueUs = Long.MIN_VALUE;
    private double tideFromS;
    private double risenM;
    private double gustFromS;
    private double gustS;
    private double gustPeak;
    private double gustShare;

    World(Catalogue catalogue, Time time, SplittableRandom luck, Antenna antenna, SplittableRandom receiverLuck) {
        this.time = time;
        this.luck = luck;
        speedKn = catalogue.addSetting("boat.speed_kn", false, 0, -10, 40);
        depthM = catalogue.addSetting("sea.depth_m", false, 8, LEAST_DEPTH_M, 1000);
        windKn = catalogue.addSetting("sea.wind_kn", false, 0, 0, 80);
        airC = catalogue.addSetting("air.temperature_c", false, 20, -40, 70);
        gustKn = catalogue.addSetting("sea.gust_kn", false, 0, 0, 100);
        streamKn = catalogue.addSetting("sea.stream_kn", false, 0, 0, 8);
        tideM = catalogue.addSetting("sea.tide_m", false, 0, -15, 15).onSet(now -> tideFromS = time.nowS());
        windFromDeg = catalogue.addSetting("sea.wind_from_deg", false, 0, 0, 360);
        streamFromDeg = catalogue.addSetting("sea.stream_from_deg", false, 0, 0, 360);
        track = new BoatTrack(catalogue, time, speedKn);
        navigation = new Navigation(catalogue, time, track, antenna, receiverLuck);
        waves = new Waves(catalogue, luck.split());
        instruments = new BoatInstruments(this, catalogue, time, luck.split());
        for (Setting each : List.of(depthM, windKn, gustKn, streamKn, tideM, speedKn)) {
            each.onSet(now -> change());
        }
        catalogue.addKey("sea.depth_now_m", false, this::depthNowM);
        catalogue.addKey("sea.wind_now_kn", false, this::windNowKn);
        catalogue.addKey("sea.heave_m", false, this::heaveM);
    }

    /** Runs whenever the depth, the wind, the stream or the boat's speed has changed. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** The simulation calls it before the machines' own steps. */
    public void step(double stepS) {
        waves.step(stepS);
        if (time.nowUs() >= weatherDueUs) {
            weatherDueUs = time.nowUs() + WEATHER_US;
            if (gustKn.on() || tideM.value() != 0) {
                change();
            }
        }
    }

    private void change() {
        double nowS = time.nowS();
        risenM = tideM.value() / 2 * StrictMath.sin(2 * Math.PI * (nowS - tideFromS) / TIDE_S);
        if (gustKn.on() && nowS > gustFromS + gustS) {
            gustFromS = nowS + luck.nextDouble(LONGEST_LULL_S);
            gustS = luck.nextDouble(SHORTEST_GUST_S, LONGEST_GUST_S);
            gustPeak = Math.min(1, luck.nextDouble(0.4, 1.2));
        }
        gustShare =
                gustKn.on() && nowS > gustFromS ? gustPeak * StrictMath.sin(Math.PI * (nowS - gustFromS) / gustS) : 0;
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).run();
        }
    }

    /** With the tide, and without the waves. */
    public double depthNowM() {
        return Math.max(LEAST_DEPTH_M, depthM.value() + risenM);
    }

    public double windNowKn() {
        return windKn.value() + gustShare * Math.max(0, gustKn.value() - windKn.value());
    }

    /** It runs from ahead, as it does for a boat that lies to her anchor. */
    public double streamKn() {
        return streamKn.value();
    }

    public double windFromDeg() {
        return windFromDeg.value();
    }

    public double streamFromDeg() {
        return streamFromDeg.value();
    }

    public BoatTrack track() {
        return track;
    }

    public Navigation navigation() {
        return navigation;
    }

    public double waterSpeedKn() {
        return speedKn.value() + streamKn.value();
    }

    /** Waves, gusts or a tide keep changing what the boat feels. */
    public boolean restless() {
        return waves.heaveM() != 0 || gustKn.on() || tideM.value() != 0;
    }

    /** How far the waves have lifted the boat. */
    public double heaveM() {
        return waves.heaveM();
    }

    /** The boat's upward acceleration, which adds to the weight of all that she carries. */
    public double heaveMS2() {
        return waves.heaveMS2();
    }

    public double heaveMS() {
        return waves.heaveMS();
    }

    /** What an instrument says now, or NaN if it says nothing. */
    public double reading(Instrument instrument) {
        return instruments.reading(instrument);
    }

    /** An instrument has given a false reading within this time. */
    public boolean liedWithin(double seconds) {
        return instruments.liedWithin(seconds);
    }
}
