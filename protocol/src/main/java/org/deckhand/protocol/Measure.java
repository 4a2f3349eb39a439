package org.deckhand.protocol;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** What the unit at the end of a telemetry key means. */
public enum Measure {
    M("length", Unit.METRE, "distance"),
    MM("length", Unit.MILLIMETRE, "distance"),
    M_S("speed", Unit.METRE_PER_SECOND, "speed"),
    M_MIN("speed", Unit.METRE_PER_MINUTE, ""),
    KN("speed", Unit.KNOT, "speed"),
    DEG("angle", Unit.DEGREE, ""),
    RPM("revolutions", Unit.RPM, ""),
    PERCENT("ratio", Unit.PERCENT, ""),
    V("voltage", Unit.VOLT, "voltage"),
    A("current", Unit.AMPERE, "current"),
    KW("power", Unit.KILOWATT, "power"),
    N("force", Unit.NEWTON, ""),
    NM("torque", Unit.NEWTON_METRE, ""),
    BAR("pressure", Unit.BAR, "pressure"),
    C("temperature", Unit.CELSIUS, "temperature"),
    C_MIN("temperature_rate", Unit.CELSIUS_PER_MINUTE, ""),
    MS("time", Unit.MILLISECOND, "duration"),
    S("time", Unit.SECOND, "duration"),
    HOURS("time", Unit.HOUR, "duration");

    private static final double ZERO_CELSIUS_K = 273.15;

    private final String quantity;
    private final Unit unit;
    private final String deviceClass;
    private final String suffix = "_" + name().toLowerCase(Locale.ROOT);

    Measure(String quantity, Unit unit, String deviceClass) {
        this.quantity = quantity;
        this.unit = unit;
        this.deviceClass = deviceClass;
    }

    /** Empty for a count or a ratio. Never asked of a flag, whose name may end in a letter such as a pin's. */
    public static Optional<Measure> of(String key) {
        return Arrays.stream(values())
                .filter(measure -> ("_" + key).endsWith(measure.suffix))
                .max(Comparator.comparingInt(measure -> measure.suffix.length()));
    }

    /** Signal K counts revolutions in hertz. */
    public double si(double value) {
        return this == C ? value + ZERO_CELSIUS_K : this == RPM ? value * (1 / 60.0) : unit.toSi(value);
    }

    public String quantity() {
        return quantity;
    }

    public String symbol() {
        return unit.symbol();
    }

    /** Home Assistant's device class; empty where it has none that takes this unit. */
    public String deviceClass() {
        return deviceClass;
    }

    /** The key without its unit: {@code supply_bar} is {@code supply}, and {@code rpm} is empty. */
    public String stem(String key) {
        return key.substring(0, Math.max(0, key.length() - suffix.length()));
    }

    /** The key with its unit put into words: {@code supply_bar} is {@code supply_pressure}. */
    public String spell(String key) {
        String stem = stem(key);
        return stem.isEmpty()
                ? quantity
                : stem.endsWith(quantity) || stem.endsWith("depth") ? stem : stem + "_" + quantity;
    }
}
