package org.deckhand.benchmarks.virtual;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.deckhand.benchmarks.harness.Benchmark;
import org.deckhand.benchmarks.harness.BenchmarkContext;
import org.deckhand.benchmarks.harness.Samples;
import org.deckhand.sim.bench.OrderedWorkers;
import org.deckhand.sim.campaign.Night;

/** The anchor watch through whole nights: how often it cries wolf, and how soon it tells of the drag that ends each. */
public final class Nights implements Benchmark {

    private static final double LEAST_HOURS = 8;

    @Override
    public void run(BenchmarkContext shop) {
        long first = Long.getLong("first", 1);
        List<Night.Result> nights = new ArrayList<>();
        new OrderedWorkers(Integer.getInteger("threads", Runtime.getRuntime().availableProcessors()))
                .work(Integer.getInteger("nights", 100), i -> Night.play(first + i, LEAST_HOURS), nights::add);
        nights.stream()
                .filter(night -> night.falseAlarms() > 0
                        || Double.isNaN(night.alarmS())
                        || !night.broken().isEmpty())
                .forEach(night -> System.out.println("  " + night));

        shop.note(
                "hours at anchor, in " + nights.size() + " nights",
                Math.rint(nights.stream().mapToDouble(Night.Result::hours).sum()),
                "h");
        shop.atMost(
                "false alarms",
                nights.stream().mapToInt(Night.Result::falseAlarms).sum(),
                "",
                0);
        shop.atMost(
                "drags that were missed",
                nights.stream().filter(night -> Double.isNaN(night.alarmS())).count(),
                "",
                0);
        shop.atMost(
                "safety rules broken",
                nights.stream().mapToInt(night -> night.broken().size()).sum(),
                "",
                0);
        shop.note(
                "position-lost, for gaps of 30 s or more",
                nights.stream().mapToInt(Night.Result::lossAlarms).sum(),
                "");
        times(shop, "every drag", nights, night -> true);
        for (Night.Habit habit : Night.Habit.values()) {
            times(
                    shop,
                    "at 0.5 kn, receiver: " + habit.name().toLowerCase(Locale.ROOT),
                    nights,
                    night -> night.halfKnot() && night.habit() == habit);
        }
        times(shop, "in a gale, on poor ground", nights, night -> !night.halfKnot());
        shop.note(
                "the longest drag before its alarm",
                nights.stream().mapToDouble(Night.Result::draggedM).max().orElse(0),
                "m");
    }

    private static void times(
            BenchmarkContext shop, String which, List<Night.Result> nights, Predicate<Night.Result> among) {
        Samples seconds = new Samples(nights.size());
        nights.stream()
                .filter(among)
                .mapToDouble(Night.Result::alarmS)
                .filter(Double::isFinite)
                .forEach(seconds::add);
        if (seconds.count() > 0) {
            shop.note(
                    "to the alarm, " + which + " (" + seconds.count() + "): median", Math.rint(seconds.median()), "s");
            shop.note("  worst", Math.rint(seconds.worst()), "s");
        }
    }
}
