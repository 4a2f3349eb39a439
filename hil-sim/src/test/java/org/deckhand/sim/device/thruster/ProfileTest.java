package org.deckhand.sim.device.thruster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BadInput;
import org.deckhand.sim.rig.Physics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ProfileTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   coupler_mm: 403.118    | coupler_mm: 40        | linkage
   branch: right          | branch: left          | linkage
   rod_mm: 56             | rod_mm: 80            | less than bore_mm
   supply_bar: 180        | supply_bar: 100       | between least_supply_bar and greatest_supply_bar
   setting_bar: 250       | setting_bar: 200      | would not hold a lifted leg
   longest_stroke_s: 60   | longest_stroke_s: 20  | every stroke would time out
   clearance_mm: 1.5      | clearance_mm: 3       | would not read as up
   end_zone_mm: 4         | end_zone_mm: 2        | more than switch_mm
   buoyancy_n: 0          | buoyancy_n: 40000     | floats
   switch_deg: 2.5        | switch_deg: 1         | could miss its switch
   least_depth_m: 2.5     | least_depth_m: 0      | 0.1
   retract_speed_kn: 4.5  | retract_speed_kn: 3   | retract as soon as it deployed
   """)
    void refusesLimitsThatContradictEachOther(String line, String mistake, String why) {
        assertThatThrownBy(() -> Watch.edited(line, mistake))
                .isInstanceOf(BadInput.class)
                .hasMessageMatching("(?s)edited:\\d+: .*")
                .hasMessageContaining(why);
    }

    @Test
    void anEndlessPodHasNoLimit() {
        assertThatThrownBy(() -> Watch.edited("(?s)limit_deg: 180(.*)endless: false", "limit_deg: 90$1endless: true"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("an endless pod has no stops");
    }

    @Test
    void withNoLeastDepthAnyWaterWillDo() {
        Watch watch = new Watch(Watch.setup(Watch.edited("least_depth_m: .*", "")));
        assertThat(watch.set("sea.depth_m", 0.5).run(1).refusal("deploy")).isEmpty();
    }

    static Stream<String> optionalSignals() {
        return Stream.of(
                "azimuth_centred",
                "stroke_mm",
                "supply_bar",
                "cap_bar",
                "rod_bar",
                "prop_rpm",
                "(power_on|azimuth_centred|hand_pump|oil_low|motor_hot|switch_\\w+|lever_\\w+|stroke_mm|\\w+_bar|oil_c|prop_rpm)");
    }

    @ParameterizedTest
    @MethodSource("optionalSignals")
    void worksWithoutASensorThatTheBoatLacks(String signal) {
        Profile lacking = Watch.edited(" " + signal + ": \\{(chip|gpio).*", "");
        Watch watch = new Watch(Watch.setup(lacking).physics(Physics.of(3).withSpread(0.2))).set("boat.speed_kn", 3);
        watch.send("deploy")
                .reach("deployed", 60)
                .thrust(70, 40, 3)
                .send("retract")
                .reach("stowed", 60);
        assertThat(watch.reading("cycles")).isEqualTo(1);
    }
}
