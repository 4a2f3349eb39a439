package org.deckhand.controller.journal.store;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.deckhand.controller.core.Notice;
import org.deckhand.controller.core.Recorder;

/** Stands between the core and its recorder, and notes each event on its own, to hold the journal against. */
public final class RecordedEvents {
    private RecordedEvents() {}
    /** Tells the listener each event's kind and time, as {@link #of} words them. */
    public static Recorder tap(Recorder recorder, Consumer<String> listener) {
        return (Recorder) Proxy.newProxyInstance(
                Recorder.class.getClassLoader(), new Class<?>[] {Recorder.class}, (proxy, method, arguments) -> {
                    if (arguments[0] instanceof Notice notice) {
                        listener.accept("notice " + notice.atUs());
                    } else if (arguments[0] instanceof Long atUs) {
                        listener.accept(method.getName().replace("answered", "answer") + " " + atUs);
                    }
                    return method.invoke(recorder, arguments);
                });
    }

    /** The events of each run that the journal holds. */
    public static NavigableMap<Long, List<String>> of(Path data) {
        NavigableMap<Long, List<String>> runs = new TreeMap<>();
        new Archive(data).walk(new Archive.Visitor() {
            @Override
            public void run(long id, JournalRun run) {
                runs.put(id, new ArrayList<>());
            }

            @Override
            public void damagedRun(long id, String how) {
                throw new AssertionError(how);
            }

            @Override
            public void piece(Piece piece) {
                for (JournalEntry entry : entries(piece.records())) {
                    if (entry.kind() != JournalEntry.Kind.MARK && entry.kind() != JournalEntry.Kind.CLOCK) {
                        runs.lastEntry()
                                .getValue()
                                .add(entry.kind().word() + " "
                                        + (entry.kind() == JournalEntry.Kind.SKIP
                                                ? (long) entry.value()
                                                : entry.atUs()));
                    }
                }
            }
        });
        return runs;
    }

    static List<JournalEntry> entries(byte[] records) {
        try {
            List<JournalEntry> entries = new ArrayList<>();
            for (Unpacker in = Unpacker.unseal(records); in.hasMore(); ) {
                entries.add(JournalEntry.unpack(in));
            }
            return entries;
        } catch (Damaged e) {
            throw new AssertionError(e);
        }
    }
}
