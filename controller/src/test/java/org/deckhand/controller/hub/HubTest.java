package org.deckhand.controller.hub;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.loop.BenchWires;
import org.deckhand.controller.loop.ControlLoop;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HubTest {
    private static final Profile CONTROL = Profile.load("bow-roller");
    private static final Profile MONITOR =
            Profile.parse("monitor", BuiltInProfiles.text("bow-roller").replace("remote: control", ""));

    private final List<String> reachedCore = new ArrayList<>();
    private Instant now = Instant.parse("2026-06-01T06:00:00Z");
    private boolean synchronised = true;
    private long nanos;
    private ControlLoop loop;
    private Hub hub;

    @BeforeEach
    void start() {
        start(CONTROL);
    }

    private void start(Profile profile) {
        Recorder recorder = new Recorder() {
            @Override
            public void command(long atUs, String device, Command command) {
                reachedCore.add(command.action());
            }
        };
        loop = new ControlLoop(
                profile.boat(), Stored.NOTHING, wakeSignal -> new BenchWires(profile), recorder, Set.of());
        hub = new Hub(profile, loop, new MemoryEventLog(), () -> now, () -> synchronised, () -> nanos);
    }

    private Reply send(String device, String payload, Origin origin) {
        CompletableFuture<Reply> reply =
                hub.submit(device, payload.replace('\'', '"').getBytes(StandardCharsets.UTF_8), origin);
        loop.pass(1);
        hub.dispatch();
        return reply.getNow(null);
    }

    private Reply send(String payload) {
        return send("anchor", payload, Origin.REMOTE);
    }

    @Test
    void answersARepeatedIdWithTheFirstReplyAndDoesNothing() {
        Reply first = send("{'id':'a1','action':'silence'}");
        assertThat(send("{'id':'a1','action':'silence'}")).isEqualTo(first);
        assertThat(reachedCore).containsExactly("silence");
    }

    @Test
    void refusesAnIdThatWasUsedForAnotherCommand() {
        send("{'id':'a1','action':'set-rode','rode_m':5}");

        assertThat(send("{'id':'a1','action':'deploy'}").reason()).isEqualTo("id-reused");
        assertThat(send("{'id':'a1','action':'set-rode','rode_m':6}").reason()).isEqualTo("id-reused");
        assertThat(reachedCore).containsExactly("set-rode");
    }

    @Test
    void findsADeviceInAnyLetterCase() {
        assertThat(send("Anchor", "{'Action':'stop'}", Origin.REMOTE).message()).isEqualTo("anchor: stop accepted.");
        assertThat(send("BOAT", "STOP", Origin.REMOTE).accepted()).isTrue();
        assertThat(reachedCore).containsExactly("stop", "stop");
        assertThat(hub.stops("ANCHOR")).isEqualTo(hub.stops("anchor")).isPositive();
    }

    @Test
    void asksABoatThatGoesByFeetForFeet() {
        start(Profile.parse("feet", "units: feet\n" + BuiltInProfiles.text("bow-roller")));

        assertThat(send("set-rode").message()).containsPattern("it needs rode_ft, from 0 to [\\d.]+ ft");
    }

    @Test
    void refusesARetainedCommand() {
        assertThat(send("anchor", "retract", Origin.RETAINED).reason()).isEqualTo("retained");
        assertThat(reachedCore).isEmpty();
    }

    @Test
    void refusesACommandPastItsExpiry() {
        assertThat(send("{'action':'reset','expires':'2026-06-01T05:59:59Z'}").reason())
                .isEqualTo("expired");
        assertThat(send("{'action':'reset','expires':'2026-06-01T06:00:01Z'}").accepted())
                .isTrue();
    }

    @Test
    void refusesAnExpiryWhileTheClockIsUnset() {
        now = Instant.EPOCH;
        assertThat(send("{'action':'reset','expires':'2026-06-01T06:00:01Z'}").reason())
                .isEqualTo("clock-unset");
        assertThat(send("reset").accepted()).isTrue();
    }

    @Test
    void aClockThatWasRestoredToYesterdayIsNotSetUnlessTheProfileVouchesForIt() {
        String anHourAgo = "{'action':'reset','expires':'2026-06-02T05:00:00Z'}";
        synchronised = false;
        assertThat(send(anHourAgo).reason()).isEqualTo("clock-unset");
        assertThat(send("reset").accepted()).isTrue();

        start(Profile.parse("rtc", BuiltInProfiles.text("bow-roller") + "\ncommands: {trust_clock: yes}"));
        assertThat(send(anHourAgo).accepted()).isTrue();
        now = Instant.EPOCH;
        assertThat(send(anHourAgo).reason()).as("a flat battery").isEqualTo("clock-unset");
    }

    @Test
    void aBoatThatIsOnlyMonitoredCanStillSayThatAWeldIsRepaired() {
        start(MONITOR);
        send("repaired");
        assertThat(reachedCore).containsExactly("repaired");
    }

    @Test
    void onlyStopsAndSilencesUnlessTheProfileGivesControl() {
        start(MONITOR);
        assertThat(send("deploy").reason()).isEqualTo("monitor-only");
        assertThat(send("reset").reason()).isEqualTo("monitor-only");
        send("silence");
        send("stop");
        send("anchor", "reset", Origin.BENCH);
        assertThat(reachedCore).containsExactly("silence", "stop", "reset");
    }

    @Test
    void obeysAStopInEveryCase() {
        send("{'id':'used','action':'silence'}");
        send("{'id':'used','action':'stop'}");
        send("{'action':'stop','expires':'2000-01-01T00:00:00Z'}");
        send("anchor", "stop", Origin.RETAINED);
        assertThat(reachedCore).containsExactly("silence", "stop", "stop", "stop");
    }

    @Test
    void refusesAFloodButNotAStop() {
        for (int i = 0; i < CommandAdmission.MAX_RATE; i++) {
            assertThat(send("silence").accepted()).isTrue();
        }
        assertThat(send("silence").reason()).isEqualTo("too-many-commands");
        assertThat(send("stop").accepted()).isTrue();
        nanos += 1_000_000;
        assertThat(send("silence").accepted()).isTrue();
    }

    @Test
    void namesTheDevicesWhenOneIsUnknown() {
        Reply reply = send("ancor", "{'id':'a1','action':'deploy'}", Origin.REMOTE);
        assertThat(reply.id()).isEqualTo("a1");
        assertThat(reply.reason()).isEqualTo("unknown-device");
        assertThat(reply.message()).contains("ancor", "anchor");
    }

    @Test
    void warnsOnceThatTheMachineIsTooSlow() {
        for (int tick = 0; tick < 3000; tick++) {
            nanos += 30_000_000;
            loop.timing().tick(30_000);
            hub.dispatch();
        }
        assertThat(hub.view().boat().number("overruns")).isEqualTo(3000);
        assertThat(hub.view().boat().number("worst_tick_ms")).isEqualTo(30);
        nanos += Duration.ofMinutes(11).toNanos();
        hub.dispatch();
        nanos += Duration.ofMinutes(11).toNanos();
        hub.dispatch();
        assertThat(hub.events().recent(10))
                .extracting(event -> event.type() + " " + event.code())
                .containsExactly("WARNING machine-too-slow", "CLEARED machine-too-slow");
    }
}
