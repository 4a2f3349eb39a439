package org.deckhand.sim.fmea;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.bench.DefeatedInterlocks;
import org.deckhand.sim.bench.OrderedWorkers;
import org.deckhand.sim.campaign.Shard;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Simulation;
import org.deckhand.sim.scenario.Scenario;

/** A failure analysis of one boat: every fault of each device, in every situation. The same profile always gives the same rows. */
public final class Fmea {
    private final Profile profile;
    private final TrueGear truly;
    private final boolean pairs;
    private final Set<String> defeated;
    private final List<DeviceTrials> devices;

    /** Is told of each trial in order, on the thread that started them. */
    public interface Listener {
        /** @param seconds of virtual time */
        void tried(FmeaRow row, Scenario scenario, double seconds);
    }

    record Tried(FmeaRow row, Scenario scenario, double seconds, Set<String> said) {
        static Tried of(FaultTrial trial, long number, String fault) {
            FmeaRow row = trial.row(number, fault);
            return new Tried(row, trial.scenario(row), trial.seconds(), trial.said());
        }
    }

    /** @param defeated the titles of interlocks to leave out, to prove that it notices */
    public Fmea(Profile profile, boolean pairs, Set<String> defeated, TrueGear truly) {
        this.truly = truly;
        this.profile = profile;
        this.pairs = pairs;
        this.defeated = defeated;
        devices = profile.boat().gear().stream()
                .map(gear -> new DeviceTrials(profile, gear, pairs, defeated, truly))
                .toList();
    }

    public int trials(Shard shard) {
        return numbers(shard).length;
    }

    public FmeaResults run(Shard shard, OrderedWorkers workers, String version, Listener listener) {
        long[] numbers = numbers(shard);
        List<FmeaRow> rows = new ArrayList<>();
        workers.work(numbers.length, i -> run(numbers[(int) i], defeated), tried -> {
            rows.add(tried.row);
            listener.tried(tried.row, tried.scenario, tried.seconds);
        });
        Simulation simulation = Rig.of(profile).board(DirectBoard::new).start().simulation();
        return new FmeaResults(
                new FmeaResults.Origin(
                        profile.boat().name(),
                        FmeaResults.hashOf(profile),
                        version,
                        pairs,
                        (DefeatedInterlocks.caveat(defeated) + " " + truly.caveat()).strip(),
                        shard.of()),
                List.of(shard.index()),
                devices.stream().map(DeviceTrials::subject).toList(),
                simulation.referee().waivers().stream()
                        .map(FmeaResults.WaiverNote::of)
                        .distinct()
                        .toList(),
                rows);
    }

    List<String> faultsOfFirstDevice() {
        return devices.get(0).faults();
    }

    /** Trials are numbered from 1. */
    private long[] numbers(Shard shard) {
        return LongStream.rangeClosed(
                        1, devices.stream().mapToLong(DeviceTrials::count).sum())
                .filter(shard::has)
                .toArray();
    }

    Tried run(long number, Set<String> without) {
        long index = number - 1;
        int device = 0;
        while (index >= devices.get(device).count()) {
            index -= devices.get(device++).count();
        }
        return devices.get(device).run((int) index, number, without);
    }
}
