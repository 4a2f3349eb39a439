package org.deckhand.sim.fmea;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.deckhand.controller.config.Spelling;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Numbers;
import org.deckhand.protocol.TypedNumber;
import org.deckhand.protocol.Unit;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.plant.Setting;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Simulation;

/** How the gear of every trial differs from its profile: a value for some of the plant's tolerances. */
public final class TrueGear {
    public static final TrueGear AS_PROFILE = new TrueGear(Map.of());

    private final Map<String, Double> values;

    private TrueGear(Map<String, Double> values) {
        this.values = values;
    }

    /** Reads settings such as {@code plant.anchor.speed_scale=2}. One outside its rating would be a second fault, and is refused. */
    public static TrueGear read(Profile profile, List<String> settings) {
        Map<String, Setting> offered = new TreeMap<>();
        new Simulation(profile, Physics.of(1))
                .catalogue()
                .tolerances()
                .forEach(each -> offered.put(each.setting().name(), each.setting()));
        Map<String, Double> values = new TreeMap<>();
        for (String typed : settings) {
            String[] sides = typed.split("=", 2);
            if (sides.length < 2) {
                throw new BadInput("--set takes KEY=VALUE, not " + Spelling.quoted(typed) + ".");
            }
            Setting setting = Catalogue.named(offered, sides[0], "tolerance");
            double value = TypedNumber.read(sides[1], Unit.NONE, setting.name()).value();
            if (!setting.isRated(value)) {
                throw new BadInput(setting.name() + " is rated from " + Numbers.plain(setting.ratedLeast()) + " to "
                        + Numbers.plain(setting.ratedMost()) + ", not " + Numbers.plain(value) + ".");
            }
            if (values.put(setting.name(), value) != null) {
                throw new BadInput(setting.name() + " is set twice.");
            }
        }
        return new TrueGear(values);
    }

    void apply(OperatorControls controls) {
        values.forEach(controls::set);
    }

    /** What a report must say of it. Empty for gear that is as its profile has it. */
    String caveat() {
        return values.entrySet().stream()
                .map(each -> each.getKey() + " at " + Numbers.plain(each.getValue()))
                .collect(Collectors.joining(", ", values.isEmpty() ? "" : "with ", ""));
    }
}
