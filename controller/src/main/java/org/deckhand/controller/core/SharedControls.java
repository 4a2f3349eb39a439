package org.deckhand.controller.core;

import java.util.List;
import org.deckhand.controller.signal.OutputRole;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/** What all devices share: the emergency stop, the keys, the reset button, the horn, and the instruments. */
public final class SharedControls extends Device {
    /** The stop acts on its first edge. Only its release is filtered. */
    public static final SignalSpec ESTOP =
            SignalSpec.digitalIn("estop").filtered(0, 50).onNativePin();

    public static final SignalSpec RESET_BUTTON = SignalSpec.digitalIn("reset_button")
            .filtered(30, 30)
            .optional("a fault can be reset only over the network");
    public static final SignalSpec EMERGENCY =
            SignalSpec.digitalIn("emergency").filtered(30, 30).optional("the windlass cannot be run past a fault");
    public static final SignalSpec SERVICE = SignalSpec.digitalIn("service")
            .filtered(0, 200)
            .optional("remote and automatic movement cannot be locked out");
    public static final SignalSpec HORN =
            SignalSpec.digitalOut("horn").as(OutputRole.ALARM).optional("nothing warns of a movement or a fault");
    public static final List<SignalSpec> SIGNALS = List.of(ESTOP, RESET_BUTTON, EMERGENCY, SERVICE, HORN);

    /** The one state of the boat itself. */
    public static final String RUNNING = "running";

    /** Heading and wind come only once a second, so they last this long whatever the profile says. */
    private static final double SLOW_STALE_S = 3;

    private final Boat boat;
    private final Input estop;
    private final Input resetButton;
    private final Input emergency;
    private final Input service;
    private final Output horn;
    private final Heard speed;
    private final Heard groundSpeed;
    private final Heard depth;
    private final Heard heading;
    private final Heard wind;
    private final BoatPosition position;
    private final DepthWindow recentDepth;
    private final Warning emergencyTurned;
    private final Warning serviceTurned;
    private int devicesSounding;

    /** An instrument's last reading, and its age. */
    private record Heard(Gauge gauge, Stopwatch age) {
        void take(double value) {
            gauge.set(value);
            age.restart();
        }

        void expire(double staleS) {
            if (age.seconds() > staleS) {
                gauge.set(Double.NaN);
            }
        }
    }

    SharedControls(DeviceContext context, Boat boat) {
        super(context);
        this.boat = boat;
        estop = context.input(ESTOP);
        resetButton = context.button(RESET_BUTTON);
        emergency = context.button(EMERGENCY);
        service = context.input(SERVICE);
        horn = context.output(HORN);
        speed = new Heard(context.gauge("speed_kn"), context.stopwatch());
        groundSpeed = new Heard(context.gauge("ground_speed_kn"), context.stopwatch());
        depth = new Heard(context.gauge("depth_m"), context.stopwatch());
        heading = new Heard(context.gauge("heading_deg"), context.stopwatch());
        wind = new Heard(context.gauge("wind_kn"), context.stopwatch());
        position = new BoatPosition(context);
        recentDepth = new DepthWindow(context);
        emergencyTurned = context.warning(CommonReason.EMERGENCY_KEY, "");
        serviceTurned = context.warning(CommonReason.SERVICE_KEY, "");
    }

    public boolean estop() {
        return estop.on();
    }

    /** A key that cannot be read is not turned: it takes protections away. */
    public boolean emergencyKey() {
        return emergency.on() && emergency.known();
    }

    public boolean hasServiceKey() {
        return service.fitted();
    }

    public boolean serviceKey() {
        return service.on();
    }

    /** NaN when unknown or stale. */
    public double speedKn() {
        return speed.gauge.value();
    }

    /** The speed that an anchor is judged by, since a stream runs past a boat that lies still. NaN when unknown. */
    public double groundSpeedKn() {
        return Double.isNaN(groundSpeed.gauge.value()) ? speedKn() : groundSpeed.gauge.value();
    }

    /** Below the surface; NaN when unknown or stale. */
    public double depthM() {
        return depth.gauge.value();
    }

    /** @param user the device that goes by it, which counts it among its defences */
    public DepthWindow recentDepth(DeviceContext user) {
        user.has(Defence.DEPTH_WINDOW);
        return recentDepth;
    }

    /** From true north; NaN when unknown or stale. */
    public double headingDeg() {
        return heading.gauge.value();
    }

    /** NaN when unknown or stale. */
    public double windKn() {
        return wind.gauge.value();
    }

    public BoatPosition position() {
        return position;
    }

    public Antenna antenna() {
        return boat.antenna();
    }

    /** How long the reset button has been held, or 0. */
    public double resetHeldS() {
        return resetButton.on() && resetButton.known() ? resetButton.steadyS() : 0;
    }

    public boolean hasSpeedSource() {
        return boat.hasSpeed();
    }

    public double hornS() {
        return boat.hornS();
    }

    void read(Instrument instrument, double value) {
        switch (instrument) {
            case DEPTH_M -> depth.take(value);
            case SPEED_KN -> speed.take(value);
            case GROUND_SPEED_KN -> groundSpeed.take(value);
            case LATITUDE_DEG -> position.readLatitude(value);
            case LONGITUDE_DEG -> position.readLongitude(value);
            case HEADING_DEG -> heading.take(value);
            case WIND_KN -> wind.take(value);
        }
        recentDepth.update(depthM());
    }

    boolean resetPressed() {
        return resetButton.rose() && resetButton.known();
    }

    void deviceSounds(boolean now) {
        devicesSounding += now ? 1 : -1;
    }

    @Override
    protected void control() {
        speed.expire(boat.staleS());
        groundSpeed.expire(boat.staleS());
        depth.expire(boat.staleS());
        heading.expire(Math.max(boat.staleS(), SLOW_STALE_S));
        wind.expire(Math.max(boat.staleS(), SLOW_STALE_S));
        recentDepth.update(depthM());
        emergencyTurned.set(emergencyKey());
        serviceTurned.set(serviceKey());
        horn.set(devicesSounding > 0);
    }

    @Override
    protected String sensedState() {
        return RUNNING;
    }

    @Override
    protected @Nullable Finding perform(Command command) {
        throw new IllegalArgumentException("the boat has no action " + command.action());
    }

    @Override
    protected void halt() {
        // The boat itself holds no command.
    }
}
