package org.deckhand.sim.device.windlass;

import java.util.List;
import java.util.Optional;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Readout;
import org.deckhand.controller.core.Warning;

/** What the controller shows the crew, for the rules that hold it to the truth. */
final class CrewView {
    private CrewView() {}

    static Optional<Readout> reading(Device device, String name) {
        return device.readings().stream()
                .filter(each -> each.name().equals(name))
                .findFirst();
    }

    static boolean stands(List<Warning> warnings, String code) {
        for (int i = 0; i < warnings.size(); i++) {
            Finding finding = warnings.get(i).finding();
            if (warnings.get(i).active() && finding != null && finding.code().equals(code)) {
                return true;
            }
        }
        return false;
    }
}
