package org.deckhand.controller.watch;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;

/** What the watch publishes. Each number is unknown while nothing watches. */
final class WatchTelemetry {

    private final AnchorPlace place;
    private final Gauge watching;
    private final Gauge radius;
    private final Gauge distance;
    private final Gauge bearing;
    private final Gauge latitude;
    private final Gauge longitude;

    WatchTelemetry(DeviceContext context, AnchorPlace place) {
        this.place = place;
        watching = context.flag("watching");
        distance = context.gauge("from_anchor_m");
        radius = context.gauge("watch_radius_m");
        bearing = context.gauge("anchor_bearing_deg");
        latitude = context.gauge("anchor_latitude_deg");
        longitude = context.gauge("anchor_longitude_deg");
    }

    /** @param located the boat has a fresh fix */
    void show(double radiusM, boolean located) {
        boolean marked = place.marked();
        watching.set(marked);
        radius.set(radiusM);
        distance.set(marked && located ? place.distanceM() : Double.NaN);
        bearing.set(marked && located ? place.bearingDeg() : Double.NaN);
        latitude.set(marked ? place.latitudeDeg() : Double.NaN);
        longitude.set(marked ? place.longitudeDeg() : Double.NaN);
    }
}
