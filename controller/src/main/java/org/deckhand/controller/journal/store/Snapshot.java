package org.deckhand.controller.journal.store;

import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Reason;
import org.jspecify.annotations.Nullable;

/** A copy of all that can change in one core. Packed, it is a checkpoint, from which another such core can go on. */
public final class Snapshot {
    private static final int NOTHING = 0;
    private static final int TEXT = 1;
    private static final int CONSTANT = 2;
    private static final int FINDING = 3;

    private final Slot[] slots;
    private final long layout;
    private final long[] bits;
    private final @Nullable Object[] references;

    /** The checkpoint's fields are not this build's. */
    public static final class OtherBuild extends Exception {
        private static final long serialVersionUID = 1L;
    }

    public Snapshot(Boat boat, Core core) {
        slots = new StateFields(boat, core).slots().toArray(Slot[]::new);
        bits = new long[slots.length];
        references = new Object[slots.length];
        CRC32 names = new CRC32();
        for (Slot slot : slots) {
            names.update(slot.name().getBytes(StandardCharsets.UTF_8));
            names.update(slot.type().getName().getBytes(StandardCharsets.UTF_8));
        }
        layout = names.getValue();
    }

    /** On the core's thread, between ticks. It allocates nothing: what the references lead to never changes. */
    public void take() {
        try {
            for (int i = 0; i < slots.length; i++) {
                if (slots[i].type().isPrimitive()) {
                    bits[i] = slots[i].bits();
                } else {
                    references[i] = slots[i].reference();
                }
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** What was last taken. */
    public byte[] pack() {
        Packer out = new Packer();
        out.count(layout);
        out.count(slots.length);
        for (int i = 0; i < slots.length; i++) {
            if (slots[i].type().isPrimitive()) {
                out.signed(bits[i]);
            } else {
                pack(references[i], out);
            }
        }
        return out.sealed();
    }

    private static void pack(@Nullable Object value, Packer out) {
        if (value == null) {
            out.count(NOTHING);
        } else if (value instanceof String text) {
            out.count(TEXT);
            out.text(text);
        } else if (value instanceof Finding finding) {
            out.count(FINDING);
            packConstant(finding.reason(), out);
            out.text(finding.subject());
            out.number(finding.seen());
            out.number(finding.limit());
        } else {
            out.count(CONSTANT);
            packConstant(value, out);
        }
    }

    private static void packConstant(Object value, Packer out) {
        out.text((value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass()).getName());
        out.text(value instanceof Enum<?> constant ? constant.name() : value.toString());
    }

    /** Puts the core in the checkpoint's state. After a failure the core is of no use. */
    public void restore(byte[] checkpoint) throws Damaged, OtherBuild {
        Unpacker in = Unpacker.unseal(checkpoint);
        if (in.count() != layout || in.count() != slots.length) {
            throw new OtherBuild();
        }
        try {
            for (Slot slot : slots) {
                if (slot.type().isPrimitive()) {
                    slot.setBits(in.signed());
                } else {
                    slot.set(unpack(in));
                }
            }
        } catch (IllegalAccessException | IllegalArgumentException e) {
            throw new Damaged("a checkpoint holds a value of the wrong type", e);
        }
    }

    private static @Nullable Object unpack(Unpacker in) throws Damaged, OtherBuild {
        long tag = in.count();
        if (tag == NOTHING) {
            return null;
        } else if (tag == TEXT) {
            return in.text();
        } else if (tag == CONSTANT) {
            return unpackConstant(in);
        } else if (tag == FINDING && unpackConstant(in) instanceof Reason reason) {
            return new Finding(reason, in.text(), in.number(), in.number());
        }
        throw new Damaged("a checkpoint holds a value of no known kind");
    }

    /** A file may come from anywhere, so it can name Deckhand's own enums and nothing else. */
    private static Object unpackConstant(Unpacker in) throws Damaged, OtherBuild {
        String typeName = in.text();
        String name = in.text();
        if (!typeName.startsWith(StateFields.OWN_PACKAGES)) {
            throw new OtherBuild();
        }
        try {
            Class<?> type = Class.forName(typeName, false, Snapshot.class.getClassLoader());
            for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
                if (((Enum<?>) constant).name().equals(name)) {
                    return constant;
                }
            }
            throw new OtherBuild();
        } catch (ClassNotFoundException e) {
            throw new OtherBuild();
        }
    }
}
