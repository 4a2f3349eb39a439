package org.deckhand.controller.core;

/** What the controller does about a finding. Stopping is not always safe, so each finding has the mildest that will do. */
public enum Response {
    /** It is over before it can do harm, so work goes on. */
    RIDE_THROUGH("ride through"),
    /** Somebody is told, and work goes on without whatever is lost. */
    WARN("warn"),
    /** Whatever would make it worse is refused or stopped. The rest still works. */
    BAR("bar"),
    /** The device stops until it is reset. */
    LATCH("latch");

    private final String title;

    Response(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
