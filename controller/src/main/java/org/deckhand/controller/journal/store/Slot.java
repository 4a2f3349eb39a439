package org.deckhand.controller.journal.store;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * One value of the core that can change: a field, or an element of an array.
 *
 * @param field null if the holder is an array
 * @param name where it is declared, the same in every run of one build
 */
record Slot(Object holder, @Nullable Field field, int index, Class<?> type, String name) {
    /** A primitive's bits, without boxing it. */
    long bits() throws IllegalAccessException {
        if (type == boolean.class) {
            return (field == null ? Array.getBoolean(holder, index) : field.getBoolean(holder)) ? 1 : 0;
        }
        if (type == double.class || type == float.class) {
            return Double.doubleToLongBits(field == null ? Array.getDouble(holder, index) : field.getDouble(holder));
        }
        return field == null ? Array.getLong(holder, index) : field.getLong(holder);
    }

    @Nullable
    Object reference() throws IllegalAccessException {
        return field == null ? ((Object[]) holder)[index] : field.get(holder);
    }

    void setBits(long bits) throws IllegalAccessException {
        set(
                switch (type.getName()) {
                    case "boolean" -> (Object) (bits != 0);
                    case "double" -> (Object) Double.longBitsToDouble(bits);
                    case "float" -> (Object) (float) Double.longBitsToDouble(bits);
                    case "int" -> (Object) (int) bits;
                    case "short" -> (Object) (short) bits;
                    case "char" -> (Object) (char) bits;
                    case "byte" -> (Object) (byte) bits;
                    default -> (Object) bits;
                });
    }

    void set(@Nullable Object value) throws IllegalAccessException {
        if (field == null) {
            Array.set(holder, index, value);
        } else {
            field.set(holder, value);
        }
    }
}
