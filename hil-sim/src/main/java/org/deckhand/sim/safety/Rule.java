package org.deckhand.sim.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.deckhand.protocol.Numbers;
import org.jspecify.annotations.Nullable;

/** One check of one rule on one device. It reports its first breach only. */
public final class Rule {
    private final DeviceReferee referee;
    private final String id;
    private final String what;
    private final String unit;
    private final List<Excuse> excuses = new ArrayList<>();
    private boolean broken;

    // For what must never happen: how long it has, and when it last did, if it did at the last look too.
    private double happenedForS;
    private double happenedAtS = Double.NaN;
    private double lastHappenedS = Double.NEGATIVE_INFINITY;

    Rule(DeviceReferee referee, String id, String what, String unit) {
        this.referee = referee;
        this.id = id;
        this.what = what;
        this.unit = unit;
    }

    /** The waiver covers this check alone, and its limit applies to the check's own value. */
    public Rule waive(Waiver waiver) {
        excuses.add(referee.offer(new Excuse(waiver.on(id, what), null)));
        return this;
    }

    /** The same, where what still holds is a limit on something else. */
    public Rule waive(Waiver waiver, DoubleSupplier measure) {
        excuses.add(referee.offer(new Excuse(waiver.on(id, what), measure)));
        return this;
    }

    /** The same, for harm that stays when its fault has gone. The measure must leave out that harm and nothing else. */
    public Rule waiveFromThenOn(Waiver waiver, DoubleSupplier measure) {
        excuses.add(referee.offer(new Excuse(waiver.on(id, what), measure, true)));
        return this;
    }

    public void atMost(double value, double limit) {
        atMost(value, limit, limit);
    }

    /** A value that is not a number breaks the rule, so a plant that blows up cannot pass. */
    public void atMost(double value, double healthyLimit, double limitWithFault) {
        double limit = referee.healthy() ? healthyLimit : limitWithFault;
        if (!(value <= limit) && !broken && (Double.isNaN(value) || !excused(value))) {
            String shown = Numbers.fixed(value, 3);
            boolean barely = shown.equals(Numbers.fixed(limit, 3));
            fail(
                    what + (barely ? " is just over " : " is ") + shown + " " + unit + " (limit " + Numbers.plain(limit)
                            + ")",
                    value);
        }
    }

    /** For what must never happen. A waiver's limit is on the seconds for which it does, short pauses aside. */
    public void never(boolean happens) {
        if (!happens || broken) {
            happenedAtS = Double.NaN;
            return;
        }
        double nowS = referee.nowS();
        happenedForS = nowS - lastHappenedS > Excuse.AFTERMATH_S
                ? 0
                : happenedForS + (Double.isNaN(happenedAtS) ? 0 : nowS - happenedAtS);
        happenedAtS = nowS;
        lastHappenedS = nowS;
        if (!excused(happenedForS)) {
            fail(what, happenedForS);
        }
    }

    /** Breaks it now, in words of the caller's own. No waiver applies. */
    public void breach(String message) {
        if (!broken) {
            broken = true;
            referee.broken(id, message);
        }
    }

    private boolean excused(double value) {
        return excusedBy(excuses, value) || excusedBy(referee.forEveryCheck(), value);
    }

    private boolean excusedBy(List<Excuse> some, double value) {
        double nowS = referee.nowS();
        for (int i = 0; i < some.size(); i++) {
            Excuse excuse = some.get(i);
            if (excuse.inForce(nowS) && excuse.withinLimit(value) && !excuse.alarmIsLate(referee)) {
                excuse.use(nowS);
                referee.used(excuse.waiver());
                return true;
            }
        }
        return false;
    }

    private void fail(String message, double value) {
        Excuse failed = inForce();
        if (failed == null) {
            breach(message);
        } else if (failed.withinLimit(value)) {
            breach(message + ", and no alarm came in the "
                    + Numbers.plain(failed.waiver().alarmS()) + " s that its waiver allows");
        } else {
            breach(message + ", which passes its waiver's bound: " + Numbers.fixed(failed.measured(value), 3)
                    + " against " + Numbers.plain(failed.waiver().limit()));
        }
    }

    private @Nullable Excuse inForce() {
        return excuses.stream()
                .filter(excuse -> excuse.inForce(referee.nowS()))
                .reduce((one, other) -> other.waiver().limit() > one.waiver().limit() ? other : one)
                .orElse(null);
    }
}
