package org.deckhand.sim.device.thruster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Setup;
import org.deckhand.sim.rig.Trial;

/** The built-in thruster on a rig, with short words for what tests do to it. Every run checks the safety rules. */
final class Watch {
    static final String NAME = "thruster";
    static final Profile PROFILE = Profile.load(NAME);

    final Trial trial;

    Watch(Setup setup) {
        trial = new Trial(setup);
    }

    /** Without the bus emulation, for speed. */
    static Setup setup() {
        return setup(PROFILE);
    }

    static Setup setup(Profile profile) {
        return Rig.of(profile).board(DirectBoard::new);
    }

    /** The built-in profile, with every match of a pattern replaced. */
    static Profile edited(String pattern, String replacement) {
        String text = PROFILE.text().replaceAll(pattern, replacement);
        assertThat(text).isNotEqualTo(PROFILE.text());
        return Profile.parse("edited", text);
    }

    static Watch stowed() {
        return new Watch(setup());
    }

    static Watch deployed() {
        return stowed().send("deploy").reach("deployed", 60);
    }

    Watch send(String payload) {
        trial.send(NAME, payload);
        return this;
    }

    /** The reason of a refusal, or "" if the command is accepted. */
    String refusal(String payload) {
        return Objects.requireNonNullElse(trial.ask(NAME, payload).reason(), "");
    }

    /** Sends an order twice a second, as a helm does. */
    Watch thrust(double percent, double azimuthDeg, double seconds) {
        for (double s = 0; s < seconds; s += 0.5) {
            send("{'action':'thrust','percent':" + percent + ",'azimuth_deg':" + azimuthDeg + "}")
                    .run(0.5);
        }
        return this;
    }

    Watch reach(String state, double withinS) {
        trial.until(NAME, state, withinS);
        return this;
    }

    Watch until(BooleanSupplier done, double withinS) {
        trial.until(done, withinS);
        return this;
    }

    Watch finish() {
        trial.finish(NAME, 100);
        return this;
    }

    Watch run(double seconds) {
        trial.run(seconds);
        return this;
    }

    /** Sets one of the thruster's own settings, or any other by its full key. */
    Watch set(String key, double value) {
        trial.set(key.contains(".") ? key : "plant.thruster." + key, value);
        return this;
    }

    /** Selects the hand pump, pumps one part for a while, and hands the gear back. */
    Watch byHand(String part, double way, double seconds) {
        set("hand_pump", 1).run(0.5).set("pump_" + part, way).run(seconds);
        return set("pump_" + part, 0).run(0.5).set("hand_pump", 0).run(0.5);
    }

    Watch inject(String fault) {
        trial.inject(NAME + "." + fault);
        return this;
    }

    Watch clear(String fault) {
        trial.clear(NAME + "." + fault);
        return this;
    }

    double truth(String key) {
        return trial.value("plant.thruster." + key);
    }

    double reading(String key) {
        return trial.value(NAME + "." + key);
    }

    String state() {
        return trial.state(NAME);
    }

    String fault() {
        return trial.fault(NAME);
    }

    String step() {
        return Objects.requireNonNullElse(trial.rig.device(NAME).step(), "");
    }

    double nowS() {
        return trial.rig.nowS();
    }
}
