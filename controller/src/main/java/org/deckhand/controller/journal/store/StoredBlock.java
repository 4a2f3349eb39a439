package org.deckhand.controller.journal.store;

import java.util.Map;
import java.util.TreeMap;
import org.deckhand.controller.core.Stored;
import org.jspecify.annotations.Nullable;

/** The stored state as one checksummed block, so that it is either whole and exact or known to be damaged. */
final class StoredBlock {
    private StoredBlock() {}

    static byte[] pack(Stored stored) {
        return packed(stored).sealed();
    }

    /** A run's block ends with the checksum of the rest of its row. Version 0.1.0 neither writes nor reads that. */
    static byte[] pack(JournalRun run, long firstPiece) {
        Packer out = packed(run.stored());
        out.count(run.checksum(firstPiece));
        return out.sealed();
    }

    private static Packer packed(Stored stored) {
        Packer out = new Packer();
        out.count(stored.lost() ? 1 : 0);
        out.count(stored.devices().size());
        new TreeMap<>(stored.devices()).forEach((device, memory) -> {
            out.text(device);
            out.count(memory.values().size());
            new TreeMap<>(memory.values()).forEach((name, value) -> {
                out.text(name);
                out.number(value);
            });
            Stored.Fault fault = memory.fault();
            out.text(fault == null ? null : fault.code());
            if (fault != null) {
                out.text(fault.subject());
                out.number(fault.seen());
                out.number(fault.limit());
            }
        });
        return out;
    }

    static Stored unpack(byte @Nullable [] block) throws Damaged {
        return read(Unpacker.unseal(block));
    }

    static Stored read(Unpacker in) throws Damaged {
        boolean lost = in.count() != 0;
        Map<String, Stored.Memory> devices = new TreeMap<>();
        for (int left = in.length(); left > 0; left--) {
            String device = in.text();
            Map<String, Double> values = new TreeMap<>();
            for (int more = in.length(); more > 0; more--) {
                values.put(in.text(), in.number());
            }
            String code = in.textOrNull();
            Stored.Fault fault = code == null ? null : new Stored.Fault(code, in.text(), in.number(), in.number());
            devices.put(device, new Stored.Memory(values, fault));
        }
        return new Stored(devices, lost);
    }
}
