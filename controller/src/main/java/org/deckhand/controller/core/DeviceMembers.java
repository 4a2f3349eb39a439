package org.deckhand.controller.core;

import java.util.function.Predicate;

/**
 * What a device's context handed out, sorted into arrays that an evaluation can walk without searching or allocating.
 *
 * @param monitors the interlocks that are always watched
 * @param riders those that ride through a lapse
 * @param cutters those whose failure takes the power away
 * @param weldSigns those whose failure shows an output that is stuck on
 */
record DeviceMembers(
        Input[] switches,
        Output[] outputs,
        Interlock[] monitors,
        Interlock[] riders,
        Interlock[] cutters,
        Interlock[] weldSigns,
        Warning[] alarms,
        Part[] parts,
        Runnable[] tickWork,
        Runnable[] outputGuards)
        implements Constant {

    /** All that it has handed out so far. */
    static DeviceMembers of(DeviceContext context) {
        return new DeviceMembers(
                context.inputs.stream()
                        .filter(each -> each.fitted() && each.isFlag())
                        .toArray(Input[]::new),
                context.outputs.toArray(Output[]::new),
                interlocks(context, Interlock::isAlways),
                interlocks(context, each -> each.rideS() > 0),
                interlocks(context, Interlock::cutsPower),
                interlocks(context, each -> each.reason().meaning().weld()),
                context.warnings.stream().filter(Warning::audible).toArray(Warning[]::new),
                context.parts.toArray(Part[]::new),
                context.tickWork.toArray(Runnable[]::new),
                context.outputGuards.toArray(Runnable[]::new));
    }

    private static Interlock[] interlocks(DeviceContext context, Predicate<Interlock> wanted) {
        return context.interlocks.stream().filter(wanted).toArray(Interlock[]::new);
    }

    /** Some output is on, besides those that only give or withhold the power. */
    boolean working() {
        for (Output output : outputs) {
            if (output.on() && !output.cutsPower() && !output.isHeartbeat()) {
                return true;
            }
        }
        return false;
    }

    boolean beating() {
        for (Output output : outputs) {
            if (output.on() && output.isHeartbeat()) {
                return true;
            }
        }
        return false;
    }

    /** Sends out what this evaluation has changed, and says whether there was anything. All that goes off is sent first. */
    boolean commitOutputs(Effects effects) {
        boolean changes = false;
        for (Output output : outputs) {
            changes |= output.changes();
            output.commit(false, effects);
        }
        for (int i = 0; changes && i < outputs.length; i++) {
            outputs[i].commit(true, effects);
        }
        return changes;
    }
}
