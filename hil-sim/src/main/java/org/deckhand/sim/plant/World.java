package org.deckhand.sim.plant;

import org.deckhand.controller.core.Instrument;

/** The sea and the weather, and what the boat's instruments make of them. */
public final class World {
    private static final Fault.Kind SILENT = new Fault.Kind(
            "boat.<depth or speed>.lost",
            "The instrument sends nothing.",
            "The reading goes stale and becomes unknown. Anchoring to a given rode still works. Anchoring by scope is"
                    + " refused, and so is deploying the thruster without override.");

    public final Setting speedKn;
    public final Setting depthM;
    public final Setting windKn;
    public final Setting airC;
    private final Fault speedLost;
    private final Fault depthLost;

    public World(Catalogue catalogue) {
        speedKn = catalogue.addSetting("boat.speed_kn", false, 0, -10, 40);
        depthM = catalogue.addSetting("sea.depth_m", false, 8, 0.5, 1000);
        windKn = catalogue.addSetting("sea.wind_kn", false, 0, 0, 80);
        airC = catalogue.addSetting("air.temperature_c", false, 20, -40, 70);
        speedLost = catalogue.addFault("boat.speed.lost", SILENT);
        depthLost = catalogue.addFault("boat.depth.lost", SILENT);
    }

    /** NaN while the instrument is silent. There is no stream, so one speed serves for water and ground. */
    public double reading(Instrument instrument) {
        if (instrument == Instrument.GROUND_SPEED_KN) {
            return Double.NaN;
        }
        boolean speed = instrument == Instrument.SPEED_KN;
        return (speed ? speedLost : depthLost).active() ? Double.NaN : (speed ? speedKn : depthM).value();
    }
}
