package org.deckhand.deploy.commission;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.device.DrivenSpec;
import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.parts.Sleep;
import org.deckhand.controller.parts.StopAndKeys;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.profile.Remote;
import org.deckhand.controller.signal.SignalTable;
import org.deckhand.protocol.Numbers;

/** When each driven device sleeps, and how it can be woken. */
final class SleepReport {
    private SleepReport() {}

    /** A line for each device that sleeps. */
    static List<String> lines(Profile profile) {
        List<String> lines = new ArrayList<>();
        for (Boat.Gear gear : profile.boat().gear()) {
            if (gear.spec() instanceof DrivenSpec spec && Double.isFinite(spec.sleepS())) {
                lines.add(gear.name() + ": sleeps after " + Numbers.plain(spec.sleepS()) + " s unused"
                        + (Double.isFinite(spec.speedKn())
                                ? ", and at once if stowed above " + Numbers.plain(spec.speedKn()) + " kn"
                                : "")
                        + ". Woken by "
                        + Stream.concat(
                                        localWays(profile, gear).stream(),
                                        Stream.of(
                                                profile.remote() == Remote.CONTROL
                                                        ? "a command"
                                                        : "no command, since remote is monitor"))
                                .collect(Collectors.joining("; "))
                        + (hasOwnControls(profile, gear)
                                ? ". The boat's own controls work, and are counted, while it sleeps"
                                : ""));
            }
        }
        return lines;
    }

    static List<String> cautions(Profile profile) {
        List<String> found = new ArrayList<>();
        for (Boat.Gear gear : profile.boat().gear()) {
            if (gear.spec() instanceof DrivenSpec spec) {
                int ways = localWays(profile, gear).size();
                if (!Double.isFinite(spec.sleepS())) {
                    found.add(gear.name()
                            + ": it never sleeps, so one wet switch can move it at any time. Add limits.sleep_s: 600");
                } else if (ways < 2 && switches(profile, gear) > 0) {
                    found.add(gear.name() + (ways == 0 ? ": there is" : ": one dead switch would leave")
                            + " no way to wake it at the gear. Wire enable and an emergency key");
                }
            }
        }
        return found;
    }

    private static List<String> localWays(Profile profile, Boat.Gear gear) {
        SignalTable signals = profile.signals();
        List<String> ways = new ArrayList<>();
        if (signals.find(gear.name(), Sleep.ENABLE.name()).isPresent()) {
            ways.add("enable");
        }
        if (switches(profile, gear) == 2) {
            ways.add("one switch and then the other");
        }
        if (Stream.of(gear.name(), Boat.NAME)
                .anyMatch(owner ->
                        signals.find(owner, StopAndKeys.EMERGENCY.name()).isPresent())) {
            ways.add("turning the emergency key");
        }
        return ways;
    }

    static boolean hasOwnControls(Profile profile, Boat.Gear gear) {
        return profile.signals()
                .find(gear.name(), WindlassSignals.SENSE_UP.name())
                .isPresent();
    }

    private static long switches(Profile profile, Boat.Gear gear) {
        return profile.signals().all().stream()
                .filter(signal ->
                        signal.owner().equals(gear.name()) && signal.name().startsWith("switch_"))
                .count();
    }
}
