package org.deckhand.sim.fmea;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.device.Drill;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;

/** All that is to be tried on one device. It finds the situations by playing the device's drill with no fault. */
final class DeviceTrials {
    private final Profile profile;
    private final TrueGear truly;
    private final String device;
    private final Set<String> defeated;
    private final List<TriedFault> faults;
    private final List<Situation> situations = new ArrayList<>();
    private final List<Set<String>> usualCodes = new ArrayList<>();
    private final List<Pair> pairs = new ArrayList<>();
    private final List<FaultTrial> failedRehearsals = new ArrayList<>();
    private final FmeaResults.Subject subject;

    private record Pair(TriedFault latent, TriedFault second) {
        String name() {
            return latent.name() + FmeaRow.AND + second.name();
        }
    }

    DeviceTrials(Profile profile, Boat.Gear gear, boolean withPairs, Set<String> defeated, TrueGear truly) {
        this.truly = truly;
        this.profile = profile;
        this.defeated = defeated;
        device = gear.name();
        Rig rig = Rig.of(profile).board(DirectBoard::new).start();
        Drill drill = rig.simulation().drill(device);
        faults = TriedFault.of(rig.simulation(), gear);
        for (int i = 0; i < drill.exercises().size(); i++) {
            rehearse(i);
        }
        if (withPairs) {
            pairUp();
        }
        List<String> titles = situations.stream().map(Situation::title).toList();
        List<String> missed = rig.device(device) instanceof DrivenDevice<?> driven
                ? driven.steps().stream()
                        .map(step -> step.phase().title())
                        .filter(step -> titles.stream().noneMatch(title -> title.contains(": " + step)))
                        .toList()
                : List.of();
        HardwareAdvice advice = new HardwareAdvice(profile, device, drill.advice());
        subject = new FmeaResults.Subject(
                device,
                titles,
                missed,
                faults.stream()
                        .map(fault -> new FmeaResults.FaultNote(
                                fault.name(), fault.what(), fault.passing(), advice.on(fault.name())))
                        .toList());
    }

    /** The first stretch of each title is taken, at its middle. */
    private void rehearse(int exercise) {
        List<Situation> starts = new ArrayList<>();
        long[] endUs = new long[1];
        FaultTrial trial = new FaultTrial(profile, device, defeated, truly);
        usualCodes.add(trial.rehearse(exercise, (title, nowUs) -> {
            if (starts.isEmpty() || !starts.get(starts.size() - 1).title().equals(title)) {
                starts.add(new Situation(title, exercise, nowUs));
            }
            endUs[0] = nowUs;
        }));
        for (int i = 0; i < starts.size(); i++) {
            Situation start = starts.get(i);
            long lastedUs = (i + 1 < starts.size() ? starts.get(i + 1).atUs() : endUs[0]) - start.atUs();
            boolean known = situations.stream().anyMatch(each -> each.title().equals(start.title()));
            if (!known && Situation.counts(start.title(), lastedUs)) {
                situations.add(new Situation(
                        start.title(), exercise, start.atUs() + lastedUs / 2 / Core.TICK_US * Core.TICK_US));
            }
        }
        if (trial.row(0, FmeaRow.NO_FAULT).service() != Usability.WHOLE) {
            failedRehearsals.add(trial);
        }
    }

    /** One of a pair lies in wait, and the two take turns at that. What passes at once can only come second. */
    private void pairUp() {
        for (int i = 0; i < faults.size(); i++) {
            for (int j = i + 1; j < faults.size(); j++) {
                TriedFault one = faults.get(i);
                TriedFault other = faults.get(j);
                if (!one.subject().equals(other.subject()) && !(one.passing() && other.passing())) {
                    boolean swap = one.passing() || !other.passing() && (i + j) % 2 == 0;
                    pairs.add(swap ? new Pair(other, one) : new Pair(one, other));
                }
            }
        }
    }

    FmeaResults.Subject subject() {
        return subject;
    }

    int count() {
        return failedRehearsals.size() + faults.size() * situations.size() + (situations.isEmpty() ? 0 : pairs.size());
    }

    /** The fault or the pair of each trial, in order. */
    List<String> faults() {
        List<String> names = new ArrayList<>(Collections.nCopies(failedRehearsals.size(), FmeaRow.NO_FAULT));
        faults.forEach(fault -> names.addAll(Collections.nCopies(situations.size(), fault.name())));
        pairs.forEach(pair -> names.add(pair.name()));
        return names.subList(0, count());
    }

    /**
     * Any thread may call it.
     *
     * @param index among this device's trials
     * @param number among the whole boat's
     */
    Fmea.Tried run(int index, long number, Set<String> without) {
        if (index < failedRehearsals.size()) {
            return Fmea.Tried.of(failedRehearsals.get(index), number, FmeaRow.NO_FAULT);
        }
        int single = index - failedRehearsals.size();
        Situation when = situations.get(single % situations.size());
        Set<String> usual = usualCodes.get(when.exercise());
        FaultTrial trial = new FaultTrial(profile, device, without, truly);
        int paired = single - faults.size() * situations.size();
        if (paired < 0) {
            TriedFault fault = faults.get(single / situations.size());
            trial.run(null, fault, when, usual);
            return Fmea.Tried.of(trial, number, fault.name());
        }
        Pair pair = pairs.get(paired);
        trial.run(pair.latent, pair.second, when, usual);
        return Fmea.Tried.of(trial, number, pair.name());
    }
}
