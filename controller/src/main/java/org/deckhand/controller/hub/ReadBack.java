package org.deckhand.controller.hub;

import java.util.StringJoiner;
import java.util.function.DoubleSupplier;
import org.deckhand.protocol.Action;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.DisplayUnits;
import org.deckhand.protocol.Numbers;
import org.deckhand.protocol.Unit;
import org.deckhand.protocol.UnitFamily;

/** Repeats an accepted order as a crew would, so that its sender sees at once what the numbers were taken for. */
final class ReadBack {
    static final String TARGET = "target_m";

    private ReadBack() {}

    /**
     * Such as "5.0 m more, going to 23.3 m". It is empty for an action that is held or takes no arguments.
     *
     * @param target the device's {@link #TARGET} after the command
     */
    static String of(Action action, Command command, DoubleSupplier target, DisplayUnits units) {
        if (action.parameters().isEmpty() || action.effect() == Action.Effect.HELD) {
            return "";
        }
        StringJoiner words = new StringJoiner(", ");
        for (Action.Parameter parameter : action.parameters()) {
            if (command.has(parameter.name())) {
                words.add(argument(parameter.name(), command.argument(parameter.name(), 0), units));
            }
        }
        double targetM = action.moves() ? target.getAsDouble() : Double.NaN;
        if (targetM > 0 && !words.toString().equals(argument("rode_m", targetM, units))) {
            words.add("going to " + units.show(targetM));
        }
        return words.toString();
    }

    private static String argument(String key, double value, DisplayUnits units) {
        Unit unit = UnitFamily.ofKey(key);
        String name = key.substring(0, key.length() - unit.ending().length())
                .replace('_', ' ')
                .strip();
        String amount = unit == Unit.METRE
                ? units.show(value)
                : Numbers.plain(value) + (unit == Unit.NONE || unit == Unit.DEGREE ? "" : " ") + unit.symbol();
        return name.equals("more") ? amount + " more" : (name + " " + amount).strip();
    }
}
