package org.deckhand.sim.fmea;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.device.Drill;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.rig.Rig;

/** Watches how far the gear truly moves while nobody asks it to. */
final class UnaskedMovement {
    /** Gear that has been let go of coasts and settles for this long. */
    private static final double SETTLES_S = 1;

    private final List<Drill.MovingPart> parts;
    private final DoubleSupplier[] readers;
    private final DoubleSupplier leftAloneS;
    private final double[] restedAt;
    private double mostSteps;
    private int mostMoved;

    UnaskedMovement(Rig rig, String device, List<Drill.MovingPart> parts) {
        this.parts = parts;
        readers = parts.stream()
                .map(part -> Catalogue.named(
                                rig.simulation().catalogue().keys(), "plant." + device + "." + part.key(), "key")
                        .reader())
                .toArray(DoubleSupplier[]::new);
        leftAloneS = rig.leftAloneS(device);
        restedAt = Stream.of(readers).mapToDouble(DoubleSupplier::getAsDouble).toArray();
    }

    /** @param counts the fault has happened */
    void look(boolean counts) {
        boolean alone = counts && leftAloneS.getAsDouble() > SETTLES_S;
        for (int i = 0; i < readers.length; i++) {
            double at = readers[i].getAsDouble();
            restedAt[i] = alone ? restedAt[i] : at;
            double steps = Math.abs(at - restedAt[i]) / parts.get(i).still();
            if (steps > Math.max(1, mostSteps)) {
                mostSteps = steps;
                mostMoved = i;
            }
        }
    }

    /** The greatest movement, over the least that counts as one; 0 if there was none. */
    double steps() {
        return mostSteps;
    }

    String words() {
        if (mostSteps == 0) {
            return "";
        }
        Drill.MovingPart part = parts.get(mostMoved);
        double shown = mostSteps * part.still() * part.shown();
        return Numbers.fixed(shown, shown < 1 ? 2 : shown < 10 ? 1 : 0)
                + (part.words().startsWith("°") ? "" : " ")
                + part.words();
    }
}
