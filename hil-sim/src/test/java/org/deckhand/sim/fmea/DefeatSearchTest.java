package org.deckhand.sim.fmea;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.bench.OrderedWorkers;
import org.deckhand.sim.campaign.Seeds;
import org.junit.jupiter.api.Test;

class DefeatSearchTest {
    private static PlayedRun trial(double noticedS, Usability service, double movedSteps) {
        FmeaRow row = new FmeaRow(1, "gear", "fault", "", noticedS, "code", "", List.of(), service, "", movedSteps);
        return new PlayedRun("trial", "", row, Set.of());
    }

    @Test
    void findsALossAndFindsNothingWhereNothingIsLost() {
        DefeatSearch search = new DefeatSearch(Profile.load("hatch"), 20, Seeds.parse("1..3"), new OrderedWorkers(1));
        Protection stop = search.protections().stream()
                .filter(each -> each.code().equals("estop"))
                .findFirst()
                .orElseThrow();
        assertThat(search.without(stop).sign()).isEqualTo(DefeatSearch.Sign.FAILURE);

        Protection none = new Protection("no such interlock", "", "", stop.clues());
        assertThat(search.without(none).sign()).isEqualTo(DefeatSearch.Sign.NONE);
    }

    @Test
    void listsOnlyWhatCanActOnTheGear() {
        assertThat(Protection.of(Profile.load("platform")))
                .extracting(Protection::title)
                .contains("sleep", "blink")
                .doesNotContain("depth-window", "one-way-bar", "every signal can be reached");
        assertThat(Protection.of(Profile.load("bow-roller")))
                .extracting(Protection::title)
                .contains("depth-window", "one-way-bar", "every signal can be reached");
    }

    @Test
    void aMessagePointsToTheFaultsOfWhatItSaysToCheck() {
        Protection lift = Protection.of(Profile.load("thruster")).stream()
                .filter(each -> each.code().equals("lift-lost"))
                .findFirst()
                .orElseThrow();
        assertThat(List.of("thruster.leaking-seal", "thruster.cap_bar.drift")).allMatch(lift::pointsTo);
        assertThat(List.of("thruster.stuck-pin-a", "boat.reset_button.stuck-on"))
                .noneMatch(lift::pointsTo);
    }

    @Test
    void onlyAWorseRowIsASign() {
        PlayedRun sound = trial(1, Usability.COMMANDS_ONLY, 2);
        assertThat(trial(2, Usability.COMMANDS_ONLY, 2).worseThan(sound)).contains("noticed after 2");
        assertThat(trial(1, Usability.AFTER_RESET, 2).worseThan(sound)).contains("after a reset");
        assertThat(trial(1, Usability.COMMANDS_ONLY, 4).worseThan(sound)).contains("moves");
        assertThat(trial(1.1, Usability.SWITCHES_ONLY, 2.5).worseThan(sound)).isEmpty();
        assertThat(trial(0.1, Usability.WHOLE, 0).worseThan(sound)).isEmpty();
    }
}
