package org.deckhand.sim.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.deckhand.controller.hub.Origin;
import org.deckhand.controller.hub.StreamOrigin;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands that carry {@code seen}, on a boat with every kind of gear. */
class DatedCommandsTest {
    private static final String ACCEPTED = "accepted";
    private static final Profile DEMO = Profile.load("demo");

    private Rig rig = start(DEMO);

    private static Rig start(Profile profile) {
        Rig started = Rig.of(profile).start();
        started.run(3);
        return started;
    }

    private long token() {
        return rig.hub().dates().token();
    }

    private String verdict(CompletableFuture<Reply> reply) {
        rig.run(0.02);
        return Objects.requireNonNullElse(reply.join().reason(), ACCEPTED);
    }

    private String send(String device, String payload) {
        return verdict(rig.hub().submit(device, payload.getBytes(StandardCharsets.UTF_8), Origin.REMOTE));
    }

    private String send(String device, String action, Object seen) {
        String argument = switch (action) {
            case "set-rode" -> ",\"rode_m\":5";
            case "thrust" -> ",\"percent\":30";
            default -> "";
        };
        return send(device, "{\"action\":\"" + action + "\"" + argument + ",\"seen\":" + seen + "}");
    }

    private String stream(Object connection, String action, long seen) {
        StreamOrigin origin = new StreamOrigin(connection, rig.hub().dates().asOfMs(seen));
        return verdict(rig.hub().submit("anchor", action.getBytes(StandardCharsets.UTF_8), origin));
    }

    @ParameterizedTest
    @CsvSource({
        "anchor, deploy, 4.9, accepted",
        "anchor, deploy, 5.1, late",
        "thruster, deploy, 30, late",
        "anchor, jog-down, 2.1, late",
        "thruster, thrust, 2.1, late",
        "anchor, set-rode, 5.1, late",
        "boat, reset, 5.1, late",
        "boat, wake, 5.1, late",
        "anchor, sleep, 5.1, late",
        "shaft, reset, 4.9, accepted",
        "anchor, stop, 60, accepted",
        "boat, silence, 60, accepted"
    })
    void refusesAllButStopAndSilenceWhenLate(String device, String action, double delayS, String verdict) {
        long seen = token();
        rig.run(delayS);
        assertThat(send(device, action, seen)).isEqualTo(verdict);
        assertThat(rig.hub().view().find(device).orElseThrow().busy())
                .isEqualTo(action.equals("deploy") && verdict.equals(ACCEPTED));
    }

    @Test
    void refusesTheTokenOfAnEarlierRunAndOneNotYetGiven() {
        long earlier = token();
        rig = start(DEMO);
        long seen = token();
        assertThat(send("anchor", "deploy", earlier)).isEqualTo("late");
        assertThat(send("anchor", "deploy", seen + 1000)).isEqualTo("late");
        assertThat(send("anchor", "deploy", 0)).isEqualTo("late");
        assertThat(send("anchor", "deploy", seen)).isEqualTo(ACCEPTED);
    }

    @Test
    void readsATokenHoweverALanguagePrintsItAndNeverTakesABadOneForNone() {
        long seen = token();
        for (Object written : new Object[] {"\"" + seen + "\"", seen + ".0", (double) seen}) {
            assertThat(send("anchor", "reset", written)).as("%s", written).isEqualTo(ACCEPTED);
        }
        for (String bad : new String[] {"null", "\"\"", "\"unknown\"", "true", "-1", "[1]", "1e999"}) {
            assertThat(send("anchor", "deploy", bad)).as(bad).isEqualTo("malformed");
            assertThat(send("anchor", "silence", bad)).as(bad).isEqualTo(ACCEPTED);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "anchor, anchor, deploy, stopped", "boat, anchor, deploy, stopped", "boat, thruster, deploy, stopped",
        "thruster, anchor, deploy, accepted", "anchor, boat, reset, stopped", "anchor, anchor, silence, accepted"
    })
    void refusesWhatWasDatedBeforeAStopEvenInTheSameMillisecond(
            String stopped, String device, String action, String verdict) {
        long before = token();
        rig.hub().submit(stopped, "stop".getBytes(StandardCharsets.UTF_8), Origin.REMOTE);
        long after = token();
        assertThat(send(device, action, before)).isEqualTo(verdict);
        assertThat(send(device, action, after)).isEqualTo(ACCEPTED);
    }

    @ParameterizedTest
    @CsvSource({
        "boat.estop, 1, anchor",
        "boat.service, 1, thruster",
        "boat.emergency, 1, anchor",
        "anchor.switch_up, 1, anchor",
        "thruster.switch_retract, 1, thruster",
        "thruster.lever_percent, -60, thruster"
    })
    void aHandAtTheGearIsAStopWhenItPressesAndWhenItLetsGo(String control, double worked, String device) {
        long before = token();
        rig.simulation().catalogue().set("plant." + control, worked);
        rig.run(0.5);
        long during = token();
        assertThat(send(device, "deploy", before)).isEqualTo("stopped");
        rig.simulation().catalogue().set("plant." + control, 0);
        rig.run(1);
        assertThat(send(device, "reset", during)).isEqualTo("stopped");
        long after = token();
        assertThat(send(device, "reset", after)).isEqualTo(ACCEPTED);
        rig.run(2);
        assertThat(send(device, "deploy", after)).isEqualTo(ACCEPTED);
    }

    @Test
    void aResetCannotClearAFaultThatItsSenderHasNotSeen() {
        rig.simulation().catalogue().inject("anchor.arm-jammed");
        send("anchor", "deploy");
        long before = token();
        for (int i = 0; i < 600 && rig.hub().view().find("anchor").orElseThrow().fault() == null; i++) {
            before = token();
            rig.run(0.1);
        }
        assertThat(send("anchor", "reset", before)).isEqualTo("stopped");
        assertThat(send("thruster", "deploy", before)).isEqualTo(ACCEPTED);
    }

    @Test
    void aStreamClientIsNotHeldUpByItsOwnStopButIsByAnybodyElses() {
        long seen = token();
        stream("phone", "stop", seen);
        assertThat(stream("phone", "deploy", seen)).isEqualTo(ACCEPTED);
        assertThat(stream("tablet", "deploy", seen)).isEqualTo("stopped");
        stream("tablet", "stop", seen);
        stream("phone", "stop", seen);
        stream("phone", "stop", seen);
        assertThat(stream("phone", "deploy", seen)).isEqualTo("stopped");
        long next = token();
        rig.run(1.6);
        assertThat(stream("phone", "deploy", next)).isEqualTo("stale");
        assertThat(stream("phone", "silence", next)).isEqualTo(ACCEPTED);
    }

    @Test
    void anUndatedMovementWorksUnlessTheProfileDemandsDates() {
        send("boat", "stop");
        assertThat(send("anchor", "deploy")).isEqualTo(ACCEPTED);

        rig = start(Profile.parse("boat.yaml", BuiltInProfiles.text("demo") + "\ncommands: {require_seen: yes}"));
        assertThat(send("anchor", "deploy")).isEqualTo("undated");
        assertThat(send("anchor", "jog-down")).isEqualTo("undated");
        assertThat(send("anchor", "reset")).isEqualTo(ACCEPTED);
        assertThat(send("anchor", "stop")).isEqualTo(ACCEPTED);
        assertThat(send("anchor", "deploy", token())).isEqualTo(ACCEPTED);
        assertThat(rig.command("thruster", "deploy").accepted())
                .as("a scenario")
                .isTrue();
    }
}
