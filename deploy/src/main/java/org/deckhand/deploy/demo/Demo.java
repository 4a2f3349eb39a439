package org.deckhand.deploy.demo;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.deckhand.deploy.station.RunningController;

/** Narrates a simulated boat, and can work each of its machines once. */
public final class Demo {
    private final RunningController station;
    private final PrintWriter out;
    private final Narrator narrator = new Narrator();

    public Demo(RunningController station, PrintWriter out) {
        this.station = station;
        this.out = out;
        station.simulated().await(rig -> {
            narrator.follow(rig, station);
            return true;
        });
        station.simulated().when(rig -> {
            narrator.look(rig);
            return false;
        });
    }

    /** Leads all the scripts side by side. Returns whether each reached its end with no safety rule broken. */
    public boolean script() throws InterruptedException {
        List<CompletableFuture<Boolean>> scripts = station.hub().profile().boat().gear().stream()
                .map(gear -> new DemoRunner(station.simulated(), narrator, gear.name()))
                .map(guide -> CompletableFuture.supplyAsync(guide::lead, Demo::onOwnThread))
                .toList();
        narrator.print(out, CompletableFuture.allOf(scripts.toArray(CompletableFuture<?>[]::new)));
        if (station.ended().isDone()) {
            station.ended().join();
            return false;
        }
        boolean finished = scripts.stream().allMatch(CompletableFuture::join);
        boolean safe =
                station.simulated().call(rig -> rig.simulation().referee().clean());
        out.println();
        out.println((finished ? "Every machine has done its cycle" : "Not every machine finished its cycle")
                + (safe ? ", and no safety rule was broken." : ", and a safety rule was broken."));
        return finished && safe;
    }

    /** Narrates whatever others command, until the controller ends. */
    public void stay() throws InterruptedException {
        narrator.print(out, station.ended());
        station.ended().join();
    }

    private static void onOwnThread(Runnable work) {
        Thread thread = new Thread(work, "tour");
        thread.setDaemon(true);
        thread.start();
    }
}
