package org.deckhand.controller.device.thruster;

import org.deckhand.controller.config.Node;
import org.deckhand.controller.device.DrivenSpec;

/**
 * The profile's {@code limits} section: when the thruster may be down.
 *
 * @param idleS how long it may stay down unused; 0 is for ever
 * @param leastDepthM the shallowest water in which it is deployed; 0 for any
 */
public record ThrusterLimits(
        double deploySpeedKn,
        double retractSpeedKn,
        double idleS,
        boolean beepWhileDown,
        double leverNeutralPercent,
        double leastDepthM,
        double sleepS) {
    static ThrusterLimits read(Node section) {
        double deployKn = section.get("deploy_speed_kn", 4).between(0.1, 50).number();
        Node retract = section.get("retract_speed_kn", deployKn + 0.5);
        if (retract.number() < deployKn) {
            throw retract.error("must not be less than deploy_speed_kn, or it would retract as soon as it deployed.");
        }
        return new ThrusterLimits(
                deployKn,
                retract.number(),
                section.get("idle_s", 360).nonNegative().si(),
                section.get("beep_while_down", true).bool(),
                section.get("lever_neutral_percent", 5).between(1, 30).number(),
                section.find("least_depth_m")
                        .map(node -> node.between(0.1, 100).si())
                        .orElse(0.0),
                DrivenSpec.readSleepS(section));
    }
}
