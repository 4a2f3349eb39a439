package org.deckhand.controller.journal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.junit.jupiter.api.Test;

class StateFieldsTest {
    @Test
    void everyDeviceHoldsItsStateWhereACheckpointFindsIt() {
        for (String name : BuiltInProfiles.NAMES) {
            Boat boat = Profile.load(name).boat();
            StateFields fields =
                    new StateFields(boat, new Core(boat, Stored.NOTHING, Recorder.NONE, Recorder.NONE, Set.of()));
            assertThat(fields.breaches()).as(name).isEmpty();
            assertThat(fields.slots()).as(name).isNotEmpty();
        }
    }
}
