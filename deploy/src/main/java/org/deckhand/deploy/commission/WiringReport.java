package org.deckhand.deploy.commission;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.DerivedValue;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.profile.Remote;
import org.deckhand.controller.profile.SafetyGear;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.controller.wiring.Bus;
import org.deckhand.controller.wiring.BusLoad;
import org.deckhand.controller.wiring.Chip;
import org.deckhand.controller.wiring.Pull;
import org.deckhand.controller.wiring.Scale;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.controller.wiring.Wiring;
import org.deckhand.protocol.DisplayUnits;
import org.deckhand.protocol.Numbers;
import org.deckhand.report.Columns;

/** What {@code check} prints of a profile that has passed. */
public final class WiringReport {

    private final Profile profile;
    private final Wiring wiring;
    private final List<String> lines = new ArrayList<>();

    private WiringReport(Profile profile) {
        this.profile = profile;
        wiring = profile.wiring();
    }

    /** A profile with no wiring at all is a design. One that is wired in part is refused. */
    public static List<String> of(Profile profile) {
        if (profile.signals().size() == 0) {
            return List.of(profile.source() + " is valid as a design, for analyse. It cannot run until it has "
                    + String.join(", ", profile.unwired()) + ".");
        }
        return new WiringReport(profile.requireWired()).write();
    }

    private List<String> write() {
        Boat boat = profile.boat();
        lines.add("The boat " + boat.name() + ", with remote: " + word(profile.remote()));
        section("Signals", signals());
        section("Chips", chips());
        section("Buses, with every channel at its full rate", buses());
        section("For /boot/firmware/config.txt on a Pi 4", bootLines());
        List<String> missing = new ArrayList<>(notFitted(Boat.NAME, SharedControls.SIGNALS));
        if (!boat.hasSpeed()) {
            missing.add("instruments.speed: an unknown boat speed blocks no movement");
        }
        boat.gear()
                .forEach(gear ->
                        missing.addAll(notFitted(gear.name(), gear.spec().signals())));
        section("Derived, since the profile leaves it out. Give any key to overrule it", derived());
        section("Knowingly left out, and what is lost", leftOut());
        section("Not fitted, and what goes with it", missing);
        section("Sleep", SleepReport.lines(profile));
        section("Take care", Cautions.of(profile));
        if (profile.remote() == Remote.CONTROL && !profile.commands().requireSeen()) {
            section(
                    "Advice",
                    List.of(
                            "A remote movement with no date is obeyed however late it comes, even after a stop.",
                            "Once every sender gives seen, set commands.require_seen."));
        }
        lines.add("");
        lines.add(profile.source() + " is valid, with " + profile.signals().size() + " signals.");
        return lines;
    }

    private void section(String title, List<String> body) {
        if (!body.isEmpty()) {
            lines.add("");
            lines.add(title);
            body.forEach(line -> lines.add("  " + line));
        }
    }

    private List<String> derived() {
        Columns table = new Columns("key", "value", "where it came from");
        List<Boat.Gear> gear = profile.boat().gear();
        DisplayUnits units = profile.units();
        gear.forEach(each -> each.spec()
                .derived()
                .forEach(value -> table.add(
                        each.name() + ": " + units.key(value.key()),
                        figure(value, units),
                        units.reword(value.from()))));
        return gear.stream().allMatch(each -> each.spec().derived().isEmpty()) ? List.of() : table.lines();
    }

    /** A derived value has three figures, and gains none by a change of unit. */
    private static String figure(DerivedValue value, DisplayUnits units) {
        double shown = units.value(value.key(), value.value());
        return Numbers.plain(
                shown == value.value()
                        ? shown
                        : BigDecimal.valueOf(shown).round(new MathContext(3)).doubleValue());
    }

    private List<String> leftOut() {
        return profile.boat().gear().stream()
                .flatMap(gear -> Stream.of(SafetyGear.values())
                        .filter(each -> each.lackedBy(gear, profile.signals()))
                        .map(each -> gear.name() + ", without " + each.word() + ": " + each.lost()))
                .toList();
    }

    private List<String> signals() {
        Columns table = new Columns("signal", "way", "wire", "terminal", "meaning");
        for (Signal signal : profile.signals().all()) {
            Wire wire = wiring.of(signal);
            boolean input = signal.kind().isInput();
            table.add(
                    signal.key(),
                    input ? "in" : "out",
                    wire.place(),
                    wire.marking(),
                    wire instanceof Wire.Digital digital ? level(digital, input) : scale((Wire.Analog) wire));
        }
        return table.lines();
    }

    private static String level(Wire.Digital wire, boolean input) {
        String on = "on when " + (wire.activeLow() ? "low" : "high");
        if (!input) {
            return on;
        }
        return on + (wire.pull() == Pull.NONE ? ", no pull" : ", pulled " + word(wire.pull()));
    }

    private static String scale(Wire.Analog wire) {
        return describe(wire.scale())
                + (wire instanceof Wire.AnalogIn in ? ", at " + Numbers.plain(in.rateHz()) + " Hz" : "");
    }

    static String describe(Scale scale) {
        return Numbers.plain(scale.voltsLow()) + " to " + Numbers.plain(scale.voltsHigh()) + " V is "
                + Numbers.plain(scale.readsLow()) + " to " + Numbers.plain(scale.readsHigh());
    }

    private List<String> chips() {
        Columns table = new Columns("chip", "part", "bus", "address", "supply", "converting");
        for (Bus bus : wiring.buses()) {
            Map<Chip, Double> converters = BusLoad.of(wiring, bus).converters();
            for (Chip chip : wiring.chipsOn(bus)) {
                Double busy = converters.get(chip);
                table.add(
                        chip.name(),
                        chip.type().name(),
                        String.valueOf(chip.bus()),
                        Chip.hex(chip.address()),
                        Numbers.plain(chip.supplyVolts()) + " V",
                        busy == null ? "" : percent(busy));
            }
        }
        return wiring.chips().isEmpty() ? List.of() : table.lines();
    }

    private List<String> buses() {
        Columns table = new Columns("bus", "SDA", "SCL", "clock", "load", "per 10 ms tick at 100 kHz", "at 400 kHz");
        for (Bus bus : wiring.buses()) {
            table.add(
                    String.valueOf(bus.number()),
                    pin(bus.sda()),
                    pin(bus.scl()),
                    bus.khz() + " kHz",
                    percent(BusLoad.of(wiring, bus).share()),
                    perTick(bus, 100),
                    perTick(bus, 400));
        }
        return wiring.buses().isEmpty() ? List.of() : table.lines();
    }

    private String perTick(Bus bus, int khz) {
        double share = BusLoad.of(wiring, new Bus(bus.number(), khz, bus.sda(), bus.scl()))
                .share();
        return Numbers.fixed(share * Core.TICK_US / 1000, 2) + " ms";
    }

    /** The buses, and every output held at its off level from the moment that the firmware runs. */
    private List<String> bootLines() {
        List<String> boot = new ArrayList<>(List.of("dtparam=strict_gpiod"));
        wiring.buses().forEach(bus -> boot.add(bus.overlay()));
        for (boolean activeLow : List.of(false, true)) {
            String pins = profile.signals().all().stream()
                    .filter(signal -> !signal.kind().isInput())
                    .map(wiring::of)
                    .flatMap(wire -> wire instanceof Wire.Gpio gpio && gpio.activeLow() == activeLow
                            ? Stream.of(gpio.pin())
                            : Stream.empty())
                    .sorted()
                    .map(String::valueOf)
                    .collect(Collectors.joining(","));
            if (!pins.isEmpty()) {
                boot.add("gpio=" + pins + (activeLow ? "=op,dh,pu" : "=op,dl,pd"));
            }
        }
        return boot;
    }

    private List<String> notFitted(String owner, List<SignalSpec> specs) {
        return specs.stream()
                .filter(spec -> profile.signals().find(owner, spec.name()).isEmpty()
                        && !spec.required()
                        && !"".equals(spec.without()))
                .map(spec -> owner + "." + spec.name() + ": " + spec.without())
                .toList();
    }

    private static String pin(int gpio) {
        Wire wire = new Wire.Gpio(gpio, false, Pull.NONE);
        return wire.place() + " (" + wire.marking() + ")";
    }

    private static String percent(double share) {
        return Math.round(100 * share) + " %";
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
