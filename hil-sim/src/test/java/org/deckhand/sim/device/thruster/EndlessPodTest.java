package org.deckhand.sim.device.thruster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class EndlessPodTest {
    private static Watch endless() {
        return new Watch(Watch.setup(Watch.edited("endless: false", "endless: true")))
                .send("deploy")
                .reach("deployed", 60);
    }

    @Test
    void takesTheShortWayThroughDeadAstern() {
        Watch watch = endless().thrust(60, 170, 8).thrust(60, -170, 1.5);
        assertThat(watch.truth("azimuth_deg")).isCloseTo(-170, within(1.5));
        assertThat(watch.reading("azimuth_deg")).isCloseTo(-170, within(1.5));
        assertThat(watch.truth("thrust_n")).isGreaterThan(10_000);
    }

    @Test
    void aPodWithStopsGoesTheLongWay() {
        Watch watch = Watch.deployed().thrust(60, 170, 8).thrust(60, -170, 5.5);
        assertThat(watch.truth("azimuth_deg")).isCloseTo(0, within(10.0));
        assertThat(watch.truth("thrust_n")).isZero();
    }

    @Test
    void staysDeadAsternWhereItsSensorWraps() {
        Watch watch = endless().thrust(60, 180, 8);
        double switchings = watch.truth("switchings");
        watch.thrust(60, -180, 5);
        assertThat(Math.abs(watch.truth("azimuth_deg"))).isGreaterThan(178);
        assertThat(watch.truth("switchings")).isEqualTo(switchings);
    }

    @Test
    void stowsAfterWholeTurnsWithoutUnwinding() {
        Watch watch = endless();
        for (int deg : new int[] {120, -120, 0, 120, -120, -20}) {
            assertThat(watch.thrust(30, deg, 5).truth("azimuth_deg")).isCloseTo(deg, within(1.5));
        }
        watch.send("retract").reach("raising", 5).reach("stowed", 45);
    }
}
