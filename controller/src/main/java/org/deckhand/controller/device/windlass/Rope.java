package org.deckhand.controller.device.windlass;

/**
 * The rope that is spliced to the inboard end of the chain. It lies deeper in the gypsy, so a turn moves another length of it.
 * The counter goes by the gypsy's travel, which is its turns times the chain's {@code pulse_m}, and this turns that into rode.
 *
 * @param spliceM the rode at which the rope comes to the gypsy
 * @param perChain the rope that a turn moves, over the chain that it moves
 * @param scope what a rode of nothing but rope would need, since rope has no weight to keep the pull level
 * @param stiffnessN the pull that would double its length, if it stretched evenly
 */
public record Rope(double spliceM, double perChain, double kgPerM, double scope, double stiffnessN) {
    /** For a rode that is all chain. */
    public static final Rope NONE = new Rope(Double.POSITIVE_INFINITY, 1, 0, 0, Double.POSITIVE_INFINITY);

    /** The part of this rode that is rope. */
    public double outM(double rodeM) {
        return rodeM > spliceM ? rodeM - spliceM : 0;
    }

    public double rodeM(double travelM) {
        return travelM + outM(travelM) * (perChain - 1);
    }

    public double travelM(double rodeM) {
        return rodeM + outM(rodeM) * (1 / perChain - 1);
    }

    /**
     * The rode that holds as well as this length of chain would.
     *
     * @param chainScope what a rode of nothing but chain needs
     */
    double asGoodAsM(double chainM, double chainScope) {
        return chainM + outM(chainM) * (scope / chainScope - 1);
    }

    /** The inverse: the chain that would hold as well as this rode does. */
    double worthM(double rodeM, double chainScope) {
        return rodeM > spliceM ? spliceM + outM(rodeM) * chainScope / scope : rodeM;
    }
}
