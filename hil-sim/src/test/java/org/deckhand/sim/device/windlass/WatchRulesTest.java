package org.deckhand.sim.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.deckhand.controller.core.Gauge;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.safety.Violation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each check of the anchor watch catches a controller that is made wrong, by spoiling what it remembers. */
class WatchRulesTest {

    private final Rig rig =
            Rig.of("plain-windlass").board(DirectBoard::new).unwatched().start();

    @BeforeEach
    void anchor() {
        rig.command("anchor", "{\"action\": \"deploy\", \"rode_m\": 24}");
        rig.run(100);
    }

    private void spoil(String memory, double value) {
        ((Gauge) rig.device("anchor").readings().stream()
                        .filter(each -> each.name().equals(memory))
                        .findFirst()
                        .orElseThrow())
                .set(value);
    }

    private void set(String key, double value) {
        rig.simulation().catalogue().set(key, value);
    }

    private List<String> brokenIn(double seconds) {
        rig.run(seconds);
        return rig.simulation().referee().violations().stream()
                .map(Violation::rule)
                .toList();
    }

    @Test
    void aWatchThatCriesWolf() {
        spoil("watch_given_radius_m", 10);
        assertThat(brokenIn(20)).containsExactly("W1");
    }

    @Test
    void aWatchWhoseMarginIsTwiceTooWide() {
        spoil("watch_doubt_m", 25);
        set("plant.anchor.dragging", 1);
        assertThat(brokenIn(200)).containsExactly("W2");
    }

    @Test
    void aWatchThatAFaultHasMadeDeaf() {
        rig.simulation().catalogue().inject("anchor.chain-jam");
        spoil("watch_given_radius_m", 1000);
        set("plant.anchor.dragging", 1);
        assertThat(brokenIn(420)).containsExactly("W2");
    }

    @Test
    void aWatchThatForgetsItsAlarm() {
        set("plant.anchor.dragging", 1);
        assertThat(brokenIn(120)).isEmpty();
        spoil("watch_given_radius_m", 1000);
        spoil("dragged_to_m", 0);
        assertThat(brokenIn(1)).containsExactly("W2");
    }

    @Test
    void aWatchThatDoesNotMissThePosition() {
        spoil("watch_marked", 0);
        spoil("watch_dismissed", 1);
        set("boat.fix", 0);
        assertThat(brokenIn(35)).containsExactly("W3");
    }
}
