package org.deckhand.sim.rig;

import java.util.Map;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Instrument;
import org.deckhand.controller.core.Notice;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.signal.Signal;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/** Shows each device's {@link CommonRules} what crosses the core's boundary, whoever sent it. */
final class RuleRecorder implements Recorder {
    private final Map<String, CommonRules> commonRules;
    private final Recorder next;
    private Command last = Command.of(Command.STOP);

    RuleRecorder(Map<String, CommonRules> commonRules, Recorder next) {
        this.commonRules = commonRules;
        this.next = next;
    }

    @Override
    public void started(Core core) {
        commonRules.values().forEach(CommonRules::started);
        next.started(core);
    }

    @Override
    public void command(long atUs, String device, Command command) {
        last = command;
        next.command(atUs, device, command);
    }

    @Override
    public void answered(long atUs, String device, @Nullable Finding refusal) {
        commonRules.forEach((name, rules) -> {
            if (name.equals(device) || device.equals(Boat.NAME)) {
                rules.answered(last, refusal == null);
            }
        });
        next.answered(atUs, device, refusal);
    }

    @Override
    public void notice(Notice notice) {
        commonRules.forEach((name, rules) -> {
            if (name.equals(notice.device())) {
                rules.told(notice);
            } else if (notice.device().equals(Boat.NAME)) {
                rules.heardOfBoat(notice);
            }
        });
        next.notice(notice);
    }

    @Override
    public void ticked(Core core) {
        next.ticked(core);
    }

    @Override
    public void input(long atUs, Signal signal, double value) {
        next.input(atUs, signal, value);
    }

    @Override
    public void lost(long atUs, Signal signal, boolean lost) {
        next.lost(atUs, signal, lost);
    }

    @Override
    public void instrument(long atUs, Instrument instrument, double value) {
        next.instrument(atUs, instrument, value);
    }

    @Override
    public void skip(long tickUs) {
        next.skip(tickUs);
    }

    @Override
    public void output(long atUs, Signal signal, double value) {
        next.output(atUs, signal, value);
    }
}
