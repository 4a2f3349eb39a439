package org.deckhand.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.deckhand.controller.journal.store.DataFolder;
import org.deckhand.controller.journal.write.Journal;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.rig.Rig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DefaultFoldersTest {
    @TempDir
    Path home;

    @Test
    void aBoatThatIsRenamedAndRenamedBackBelievesNeitherFolder() {
        assertThat(startsLost("Gull", false)).isTrue();
        assertThat(startsLost("Gull", false)).isFalse();
        assertThat(startsLost("Tern", false)).isTrue();
        assertThat(startsLost("Gull", false)).isTrue();
        assertThat(startsLost("Gull", true)).isTrue();
        assertThat(startsLost("Gull", false)).as("after a bench run").isFalse();
    }

    private boolean startsLost(String boat, boolean bench) {
        DefaultFolders folders = new DefaultFolders(home, bench);
        Path data = folders.of(boat);
        DataFolder.takeOver(data, folders.besides(data));
        Profile profile = Profile.load("bow-roller");
        try (Journal journal = Journal.open(data, profile)) {
            Rig rig = Rig.of(profile)
                    .stored(journal.stored())
                    .recorder(journal.recorder())
                    .start();
            journal.step(rig.hub(), 0);
            return journal.stored().lost();
        }
    }
}
