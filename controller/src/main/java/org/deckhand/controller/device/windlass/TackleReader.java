package org.deckhand.controller.device.windlass;

import org.deckhand.controller.config.Node;
import org.deckhand.mechanics.bowroller.Chain;
import org.deckhand.mechanics.bowroller.Windage;

/** Reads the anchor, its rode and the boat's windage. */
final class TackleReader {
    /** Short-link chain weighs this many kg/m for each square millimetre of its size: 1.4 for 8 mm, and 2.2 for 10 mm. */
    private static final double CHAIN_KG_M = 0.0219;

    // The same for three-strand nylon, and its stiffness in newtons.
    private static final double ROPE_KG_M = 0.00062;
    private static final double ROPE_N = 500;

    private static final String BY_SIZE = "from chain.size_mm";
    private static final String BY_ANCHOR = "from the anchor's mass";

    private TackleReader() {}

    static WindlassSpec.Tackle read(Node device, Derivation derive) {
        Node anchor = device.get("anchor");
        Node chain = device.get("chain");
        Node windage = derive.section(device, "windage");
        boolean hasRope = derive.allowed() && device.has("rope");
        double chainM = chain.get("length_m").between(hasRope ? 2 : 10, 1000).si();
        double pulseM = chain.get("pulse_m").between(0.05, 1).si();
        double lengthM = chainM
                + (hasRope
                        ? device.get("rope").get("length_m").between(10, 1000).si()
                        : 0);
        double anchorKg = anchor.get("mass_kg").positive().si();
        double squareMm = squareMm(chain, derive);
        return new WindlassSpec.Tackle(
                anchorKg,
                derive.get(anchor, "holding_kgf", 40 * anchorKg, BY_ANCHOR)
                        .positive()
                        .si(),
                derive.typical(anchor, "home_reach_mm", 100).between(5, 200).si(),
                new Chain(
                        lengthM,
                        derive.get(chain, "mass_kg_m", CHAIN_KG_M * squareMm, BY_SIZE)
                                .positive()
                                .number(),
                        derive.get(chain, "stiffness_n_m", Math.min(1e6, 2000 * squareMm), BY_SIZE)
                                .between(1e4, 1e6)
                                .number()),
                derive.get(chain, "damping_ns_m", 15 * squareMm, BY_SIZE)
                        .between(0, 1e4)
                        .number(),
                WindlassKind.atMost(
                        derive.get(
                                        chain,
                                        "usable_m",
                                        Math.min(1000, lengthM - Math.max(2, lengthM / 20)),
                                        "the whole rode, less 5 % or 2 m")
                                .between(5, 1000),
                        lengthM,
                        hasRope ? "the chain and the rope together" : "length_m"),
                pulseM,
                WindlassKind.atMost(
                        derive.get(chain, "magnet_mm", 125 * pulseM, "an eighth of a turn")
                                .positive(),
                        pulseM / 4,
                        "a quarter of pulse_m"),
                anchor.get("roller_height_m").between(0, 20).si(),
                new Windage(
                        derive.get(windage, "area_m2", 0.55 * anchorKg, BY_ANCHOR)
                                .positive()
                                .number(),
                        derive.typical(windage, "drag_coefficient", 1)
                                .positive()
                                .number(),
                        derive.get(windage, "air_kg_m3", 1.25, "air at 10 °C")
                                .positive()
                                .number()),
                derive.typical(windage, "design_wind_kn", 20).nonNegative().si(),
                hasRope ? rope(device.get("rope"), chainM, pulseM, derive) : Rope.NONE);
    }

    /** The square of the chain's size. A profile that gives the chain's weight need not give that. */
    private static double squareMm(Node chain, Derivation derive) {
        if (!derive.allowed()) {
            return 0;
        }
        if (!chain.has("size_mm") && chain.has("mass_kg_m")) {
            return chain.get("mass_kg_m").between(0.2, 14).number() / CHAIN_KG_M;
        }
        double sizeMm = chain.get("size_mm").between(4, 25).number();
        return sizeMm * sizeMm;
    }

    private static Rope rope(Node rope, double spliceM, double pulseM, Derivation derive) {
        double sizeMm = rope.get("size_mm").between(6, 40).number();
        Node pulse = derive.get(rope, "pulse_m", 0.9 * pulseM, "nine tenths of chain.pulse_m: measure it");
        if (pulse.si() < pulseM / 2 || pulse.si() > 1.25 * pulseM) {
            throw pulse.error("must be from half to 1.25 times chain.pulse_m, since the same gypsy moves both.");
        }
        return new Rope(
                spliceM,
                pulse.si() / pulseM,
                derive.get(rope, "mass_kg_m", ROPE_KG_M * sizeMm * sizeMm, "from rope.size_mm, as nylon")
                        .positive()
                        .number(),
                derive.get(rope, "scope", 7, "the custom for rope")
                        .between(WindlassSpec.LEAST_SCOPE, WindlassSpec.GREATEST_SCOPE)
                        .number(),
                ROPE_N * sizeMm * sizeMm);
    }
}
