package org.deckhand.sim.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class RuleTest {
    private double nowS = 1.5;
    private final Referee referee = new Referee(() -> nowS);
    private final DeviceReferee anchor = referee.judge("anchor", fault -> !fault.startsWith("stern."));
    private final Rule rule = anchor.rule("A3", "the arm's speed", "rad/s")
            .waive(words(Waiver.of("clutch-*").upTo(7)));

    private static Waiver words(Waiver.Draft draft) {
        return draft.saying("a bound", "no brake", "dampers");
    }

    private List<String> broken() {
        return referee.violations().stream().map(Violation::message).toList();
    }

    private void forSeconds(double seconds, Runnable look) {
        for (double endS = nowS + seconds; nowS < endS; nowS += 0.01) {
            look.run();
        }
    }

    @Test
    void reportsItsFirstBreachWithValueLimitAndTime() {
        rule.atMost(1.2, 1.2, 3);
        rule.atMost(1.3, 1.2, 3);
        rule.atMost(9, 1.2, 3);
        assertThat(referee.violations())
                .map(Violation::toString)
                .containsExactly("rule A3 broken on anchor at 1.500 s: the arm's speed is 1.300 rad/s (limit 1.2)");
    }

    @Test
    void widensOnlyToItsFaultLimitForAFaultWithNoWaiver() {
        referee.faultHappened("anchor.chain-jam");
        rule.atMost(3, 1.2, 3);
        assertThat(broken()).isEmpty();
        rule.atMost(3.1, 1.2, 3);
        assertThat(broken()).hasSize(1);
    }

    @Test
    void givesNothingForAnotherDevicesFault() {
        referee.faultHappened("stern.clutch-slipping");
        rule.atMost(1.3, 1.2, 3);
        assertThat(broken()).hasSize(1);
    }

    @Test
    void countsAWaiverAndStillHoldsItsBound() {
        referee.faultHappened("anchor.clutch-slipping");
        rule.atMost(6.9, 1.2, 3);
        assertThat(broken()).isEmpty();
        assertThat(referee.waiversUsed()).map(Waiver::title).containsExactly("A3 with clutch-*");
        rule.atMost(7.1, 1.2, 3);
        assertThat(broken()).singleElement().asString().endsWith("passes its waiver's bound: 7.100 against 7");
    }

    @Test
    void waivesOneCheckAndNotTheOthersOfItsRule() {
        referee.faultHappened("anchor.clutch-slipping");
        anchor.rule("A3", "the arm's bounce", "rad/s").atMost(4, 1.2, 3);
        assertThat(broken()).hasSize(1);
    }

    @Test
    void letsAWaiverLapseOnceItsFaultIsClearedAndTheExcessHasEnded() {
        referee.faultHappened("anchor.clutch-slipping");
        referee.faultEnded("anchor.clutch-slipping");
        forSeconds(20, () -> rule.atMost(5, 1.2, 3));
        assertThat(broken()).isEmpty();
        nowS += 6;
        rule.atMost(5, 1.2, 3);
        assertThat(broken()).hasSize(1);
    }

    @Test
    void waivesAPairAndNeitherFaultAlone() {
        Waiver pair = words(Waiver.of("arm_*").pairedWith("arm_*").upTo(9));
        Rule first = anchor.rule("A2", "slack", "m").waive(pair);
        Rule second = anchor.rule("A2", "more slack", "m").waive(pair);
        referee.faultHappened("anchor.arm_open.stuck-on");
        first.atMost(2, 1);
        referee.faultHappened("anchor.arm_deg.frozen");
        second.atMost(2, 1);
        assertThat(broken()).singleElement().asString().startsWith("slack");
    }

    @Test
    void boundsWhatMustNeverHappenInSeconds() {
        Rule never = anchor.rule("R2", "it pushes", "")
                .waive(words(Waiver.of("lock-seized").upTo(2)));
        referee.faultHappened("anchor.lock-seized");
        forSeconds(1.5, () -> never.never(true));
        forSeconds(1, () -> never.never(false));
        assertThat(broken()).isEmpty();
        forSeconds(0.6, () -> never.never(true));
        assertThat(broken()).hasSize(1);
    }

    @Test
    void demandsTheAlarmThatAWaiverNames() {
        Waiver told = words(Waiver.of("key.*").alarmWithin(1, "emergency-key"));
        Rule first = anchor.rule("A4", "tension", "N").waive(told);
        Rule second = anchor.rule("A6", "rode", "m").waive(told);
        anchor.told("emergency-key");
        nowS += 10;
        referee.faultHappened("anchor.key.stuck-on");
        anchor.told("scope-short");
        forSeconds(1.1, () -> first.atMost(2, 1));
        anchor.told("emergency-key");
        forSeconds(5, () -> second.atMost(2, 1));
        assertThat(broken()).singleElement().asString().startsWith("tension").contains("no alarm came in the 1 s");
    }

    @Test
    void takesNoWaiverWithoutABound() {
        assertThatThrownBy(() -> words(Waiver.of("clutch-slipping"))).hasMessageContaining("no bound");
    }

    @Test
    void isBrokenByAPlantThatBlowsUp() {
        referee.faultHappened("anchor.clutch-slipping");
        rule.atMost(Double.NaN, 1.2, 3);
        assertThat(broken()).hasSize(1);
    }
}
