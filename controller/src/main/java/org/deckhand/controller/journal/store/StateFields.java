package org.deckhand.controller.journal.store;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.deckhand.controller.core.Constant;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Effects;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Reason;
import org.jspecify.annotations.Nullable;

/** Walks a core once and finds every value in it that can change, in an order that is the same for every such core. */
final class StateFields {
    static final String OWN_PACKAGES = "org.deckhand.";

    private static final Comparator<Object> BY_TEXT = Comparator.comparing(String::valueOf);

    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Class<?>, List<Field>> fields = new HashMap<>();
    private final List<Slot> slots = new ArrayList<>();
    private final Set<String> breaches = new TreeSet<>();

    /** @param profile what the core was built from, none of which changes */
    StateFields(Object profile, Object core) {
        try {
            visit(profile, "", true);
            slots.clear();
            breaches.clear();
            visit(core, "", false);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    List<Slot> slots() {
        return slots;
    }

    /** The fields that break the rule in {@link Device}'s comment, and so are missing from a checkpoint. */
    public Set<String> breaches() {
        return breaches;
    }

    private static boolean isValue(Class<?> type) {
        return type.isPrimitive()
                || type == String.class
                || type == Finding.class
                || Enum.class.isAssignableFrom(type)
                || Reason.class.isAssignableFrom(type);
    }

    /** @param constant whatever holds it never changes it, though the objects within may change themselves */
    private void visit(@Nullable Object object, String name, boolean constant) throws IllegalAccessException {
        // Effects lead out of the core, to the loop and to the recorder itself.
        if (object == null || isValue(object.getClass()) || object instanceof Effects || !seen.add(object)) {
            return;
        }
        if (object.getClass().isArray()) {
            visitArray(object, name, constant);
        } else if (object.getClass().getName().startsWith(OWN_PACKAGES)) {
            visitFields(object);
        } else {
            for (Object part : partsOf(object)) {
                visit(part, name, constant);
            }
        }
    }

    private void visitArray(Object array, String name, boolean constant) throws IllegalAccessException {
        Class<?> type = array.getClass().getComponentType();
        for (int i = 0; i < Array.getLength(array); i++) {
            if (!isValue(type)) {
                visit(Array.get(array, i), name, constant);
            } else if (!constant) {
                slots.add(new Slot(array, null, i, type, name));
            }
        }
    }

    private void visitFields(Object object) throws IllegalAccessException {
        boolean constant = object instanceof Constant;
        for (Field field : fields.computeIfAbsent(object.getClass(), StateFields::fieldsOf)) {
            Class<?> owner = field.getDeclaringClass();
            // A lambda's class is named afresh in every run.
            String name = (owner.isHidden() ? "lambda" : owner.getName()) + "." + field.getName();
            Class<?> type = field.getType();
            boolean changes = !constant && !Modifier.isFinal(field.getModifiers());
            if (!isValue(type)) {
                if (changes && !Constant.class.isAssignableFrom(type)) {
                    breaches.add(name);
                }
                visit(field.get(object), name, constant);
            } else if (changes) {
                slots.add(new Slot(object, field, 0, type, name));
            }
        }
    }

    private static List<Field> fieldsOf(Class<?> type) {
        List<Field> found = new ArrayList<>();
        for (Class<?> level = type; level.getName().startsWith(OWN_PACKAGES); level = level.getSuperclass()) {
            for (Field field : level.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    found.add(field);
                }
            }
        }
        found.sort(Comparator.comparing(Field::getName));
        return found;
    }

    /** What one of the JDK's containers holds. A hashed map's order differs from run to run, so keys decide. */
    private static Collection<?> partsOf(Object container) {
        if (container instanceof Map<?, ?> map) {
            return map.keySet().stream().sorted(BY_TEXT).map(map::get).toList();
        }
        if (container instanceof Optional<?> optional) {
            return optional.stream().toList();
        }
        return container instanceof Collection<?> collection ? collection : List.of();
    }
}
