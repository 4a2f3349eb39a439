package org.deckhand.controller.journal.store;

import java.io.IOException;
import java.util.Optional;

/** Where the writer's work goes. Each call may wait for a long time, and only one thread at a time makes them. */
public interface Disk extends AutoCloseable {
    /** Returns once the batch would survive a power cut. Empties the spool. */
    void commit(Batch batch) throws IOException;

    /** Adds the next bytes of the open piece to the spool, where they survive the end of this process. */
    void spool(byte[] records) throws IOException;

    /** The damage that has been found since this was last asked, in words. Any thread may ask. */
    Optional<String> takeDamage();

    @Override
    void close();
}
