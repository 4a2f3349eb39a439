package org.deckhand.deploy.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.deploy.remote.ControllerClient;
import org.deckhand.deploy.remote.StatusText;
import org.deckhand.deploy.remote.TypedCommand;
import org.deckhand.protocol.Reply;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code deckhand send}. */
@Command(
        name = "send",
        mixinStandardHelpOptions = true,
        description = "Send a command to a running controller. Exits 1 if it is refused, and 2 if it is mistyped.")
@SuppressWarnings("NullAway.Init")
final class SendCommand implements Callable<Integer> {
    private static final long POLL_NS = Duration.ofMillis(200).toNanos();

    /** Refusals that are bad input, so that a script does not try them again. */
    private static final Set<String> MISTAKES = Set.of(
            "malformed",
            "id-reused",
            "too-large",
            "unknown-device",
            "unknown-action",
            "unknown-argument",
            "missing-argument",
            "out-of-range");

    @Spec
    private CommandSpec spec;

    @Mixin
    private ControllerOptions controller;

    @Parameters(
            index = "0",
            paramLabel = "DEVICE",
            description = "A device, or boat to stop, reset or silence them all.")
    private String device;

    @Parameters(index = "1", paramLabel = "ACTION", description = "Such as deploy, retract, stop or reset.")
    private String action;

    @Parameters(
            index = "2..*",
            paramLabel = "KEY=VALUE",
            description = "Such as rode_m=30, rode_ft=100, more_m=5 or override=true.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = "--wait",
            description = "Follow the device until it rests. Exits 1 on a fault, or if it stops part-way.")
    private boolean follow;

    @Override
    public Integer call() {
        Map<String, Object> command = TypedCommand.fields(action, arguments);
        ControllerClient client = controller.client();
        Reply reply = client.send(device, command);
        PrintWriter out = spec.commandLine().getOut();
        out.println(reply.message() + (reply.accepted() ? "" : " [" + reply.reason() + "]"));
        out.flush();
        if (!reply.accepted() && MISTAKES.contains(String.valueOf(reply.reason()))) {
            return 2;
        }
        return reply.accepted() && (!follow || follow(client, out)) ? 0 : 1;
    }

    private boolean follow(ControllerClient client, PrintWriter out) {
        String told = "";
        while (true) {
            JsonNode now = client.device(device);
            String headline = StatusText.headline(now);
            if (!headline.equals(told)) {
                out.println(headline);
                told = headline;
            }
            boolean faulted = now.path("fault").isObject();
            if (faulted) {
                out.println(device + ": " + StatusText.finding(now.path("fault")));
            }
            out.flush();
            if (faulted || !now.path("busy").asBoolean()) {
                return !faulted
                        && (action.equalsIgnoreCase("stop")
                                || !now.path("state").asText().equals(DrivenDevice.STOPPED));
            }
            LockSupport.parkNanos(POLL_NS);
        }
    }
}
