package org.deckhand.analysis.shaft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.deckhand.controller.device.shaft.ShaftDesign;
import org.deckhand.mechanics.shaft.Alignment;
import org.deckhand.mechanics.shaft.BeamTheory;
import org.deckhand.mechanics.shaft.ShaftLine;
import org.deckhand.mechanics.shaft.Support;

/** The alignment in one state of the ship. */
record AlignedCondition(String name, Alignment alignment) {

    /** Cold, then warm and running where the profile allows them. */
    static List<AlignedCondition> of(ShaftDesign design) {
        return of(design, new double[design.bearings().size()]);
    }

    /** The same with the supports moved. */
    static List<AlignedCondition> of(ShaftDesign design, double[] raisedM) {
        BeamTheory theory = design.alignment().theory();
        ShaftLine cold = design.line().raised(raisedM);
        Optional<ShaftLine> warm = design.warmLine().map(line -> line.raised(raisedM));
        List<AlignedCondition> all = new ArrayList<>();
        all.add(new AlignedCondition("cold", new Alignment(cold, theory, Alignment.Service.AT_REST)));
        warm.ifPresent(
                line -> all.add(new AlignedCondition("warm", new Alignment(line, theory, Alignment.Service.AT_REST))));
        design.service()
                .ifPresent(service ->
                        all.add(new AlignedCondition("running", new Alignment(warm.orElse(cold), theory, service))));
        return all;
    }

    /** The condition in which a quantity is greatest. */
    static AlignedCondition worst(List<AlignedCondition> conditions, ToDoubleFunction<Alignment> quantity) {
        return Collections.max(
                conditions, Comparator.comparingDouble(each -> quantity.applyAsDouble(each.alignment())));
    }

    /** The numbers of the supports, as rows for a table. */
    List<Integer> supports() {
        return IntStream.range(0, alignment.line().supports().size()).boxed().toList();
    }

    Support support(int index) {
        return alignment.line().supports().get(index);
    }

    double reactionN(int support) {
        return alignment.vertical().reactionN(support);
    }

    boolean running() {
        return name.equals("running");
    }

    /** The cold condition has the plain keys, and the others carry their name. */
    String key(String plain) {
        return name.equals("cold") ? plain : name + "_" + plain;
    }
}
