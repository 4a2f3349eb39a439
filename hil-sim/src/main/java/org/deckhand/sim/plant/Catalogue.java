package org.deckhand.sim.plant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.deckhand.controller.config.Spelling;
import org.deckhand.protocol.BadInput;
import org.deckhand.sim.safety.Referee;

/** Everything that a scenario can name on the plant's side: what it can read, set and inject. */
public final class Catalogue {
    private static final String PLANT = "plant.";

    private final Map<String, Key> keys = new LinkedHashMap<>();
    private final Map<String, Setting> settings = new LinkedHashMap<>();
    private final Map<String, Fault> faults = new LinkedHashMap<>();
    private final List<Tolerance> tolerances = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final Referee referee;

    /** @param referee is told of each fault, and of each setting that leaves its rating */
    public Catalogue(Referee referee) {
        this.referee = referee;
    }

    /** Runs whenever anything is set, injected or cleared. */
    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    void addTolerance(Tolerance tolerance) {
        tolerances.add(tolerance);
    }

    public List<Tolerance> tolerances() {
        return Collections.unmodifiableList(tolerances);
    }

    void addKey(String name, boolean flag, DoubleSupplier reader) {
        keys.put(name, new Key(name, flag, reader));
    }

    Setting addSetting(String name, boolean flag, double value, double least, double most) {
        Setting setting = new Setting(name, flag, value, least, most);
        settings.put(name, setting);
        keys.putIfAbsent(name, new Key(name, flag, setting::value));
        return setting;
    }

    public Fault addFault(String name, Fault.Kind kind) {
        Fault fault = new Fault(name, kind);
        faults.put(name, fault);
        return fault;
    }

    public void set(String name, double value) {
        Setting setting = setting(name);
        setting.set(value);
        listeners.forEach(Runnable::run);
        String fault = name.startsWith(PLANT) ? name.substring(PLANT.length()) : name;
        if (setting.isRated(value)) {
            referee.faultEnded(fault);
        } else {
            referee.faultHappened(fault);
        }
    }

    public void inject(String name) {
        Fault fault = fault(name);
        referee.faultHappened(name);
        fault.set(true);
        listeners.forEach(Runnable::run);
        if (fault.kind().equals(WireFaults.RESET)) {
            referee.faultEnded(name);
        }
    }

    public void clear(String name) {
        fault(name).set(false);
        listeners.forEach(Runnable::run);
        referee.faultEnded(name);
    }

    /** The plant's truth and every setting. */
    public Map<String, Key> keys() {
        return Collections.unmodifiableMap(keys);
    }

    public Map<String, Setting> settings() {
        return Collections.unmodifiableMap(settings);
    }

    public Map<String, Fault> faults() {
        return Collections.unmodifiableMap(faults);
    }

    public Setting setting(String name) {
        return named(settings, name, "settable key");
    }

    public Fault fault(String name) {
        return named(faults, name, "fault");
    }

    /** Looks a name up, and refuses an unknown one with the nearest that is right. */
    public static <T> T named(Map<String, T> all, String name, String what) {
        T found = all.get(name);
        if (found == null) {
            throw new BadInput("there is no " + what + " " + Spelling.quoted(name) + ". "
                    + Spelling.advice(name, all.keySet()).strip());
        }
        return found;
    }
}
