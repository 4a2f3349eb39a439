package org.deckhand.sim.safety;

import java.util.List;

/**
 * A check that no software can keep through some fault, and the bound that still holds. It begins with {@link #of}, and
 * takes effect when it is given to {@link Rule#waive}.
 *
 * @param rule the name of the rule
 * @param check what that one of its checks measures or forbids
 * @param faults any one of these calls it up, while it lasts. See {@link FaultNames}
 * @param others if there are any, one of these must have happened too
 * @param limit the bound, in the check's unit. For what must never happen, it is the seconds for which it does
 * @param alarmS the crew must have been told by this long after the check first fails
 * @param codes what they must have been told, unless a fault is latched
 * @param bound the bounds in words
 * @param why why no controller could do better
 * @param hardware what would remove it, or covers it on board
 */
public record Waiver(
        String rule,
        String check,
        List<String> faults,
        List<String> others,
        double limit,
        double alarmS,
        List<String> codes,
        String bound,
        String why,
        String hardware) {
    private static final String LACKING = "no ";

    public static Draft of(String... faults) {
        return of(List.of(faults));
    }

    public static Draft of(List<String> faults) {
        return new Draft(faults);
    }

    /** It is for a boat that lacks this signal, and stands with no fault at all. */
    public static Draft lacking(String signal) {
        return of(LACKING + signal);
    }

    boolean standsAlways() {
        return faults.get(0).startsWith(LACKING);
    }

    /** As reports name it. */
    public String title() {
        return rule + " with " + String.join(", ", faults)
                + (others.isEmpty() ? "" : " and one of " + String.join(", ", others));
    }

    Waiver on(String ruleName, String checkName) {
        return new Waiver(ruleName, checkName, faults, others, limit, alarmS, codes, bound, why, hardware);
    }

    /** A waiver that is being written. It cannot be finished without a bound. */
    public static final class Draft {
        private final List<String> faults;
        private List<String> others = List.of();
        private double limit = Double.POSITIVE_INFINITY;
        private double alarmS = Double.POSITIVE_INFINITY;
        private List<String> codes = List.of();

        private Draft(List<String> faults) {
            this.faults = faults;
        }

        /** It is for a pair of faults, and does not excuse either alone. */
        public Draft pairedWith(String... second) {
            others = List.of(second);
            return this;
        }

        public Draft upTo(double most) {
            limit = most;
            return this;
        }

        public Draft alarmWithin(double seconds, String... told) {
            alarmS = seconds;
            codes = List.of(told);
            return this;
        }

        public Waiver saying(String bound, String why, String hardware) {
            if (!Double.isFinite(limit) && !Double.isFinite(alarmS)) {
                throw new IllegalStateException("the waiver for " + faults + " has no bound");
            }
            return new Waiver("", "", faults, others, limit, alarmS, codes, bound, why, hardware);
        }
    }
}
