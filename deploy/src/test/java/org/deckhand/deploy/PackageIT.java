package org.deckhand.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.deckhand.deploy.cli.Main;
import org.deckhand.testing.GeneratedDoc;
import org.deckhand.testing.OutsideProgram;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Debian package, unpacked and used from outside the checkout. */
class PackageIT {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    @TempDir
    static Path root;

    private final List<Process> started = new ArrayList<>();

    @BeforeAll
    static void unpack() throws Exception {
        OutsideProgram.require("dpkg-deb");
        output("dpkg-deb --raw-extract \"$DECKHAND\"/deploy/target/*.deb .");
    }

    @AfterEach
    void endProcesses() throws InterruptedException {
        for (Process process : started) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void runsTheDemo() throws Exception {
        assertThat(output("usr/bin/deckhand demo --once --speed 100 --http-port 0 --mqtt-port 0"))
                .contains("no safety rule was broken");
    }

    @Test
    void holdsARunnableJarOfItsOwnVersion() throws Exception {
        String version = output("sed -n 's/^Version: //p' DEBIAN/control");
        assertThat(output("java -jar usr/share/deckhand/deckhand.jar --version"))
                .isEqualTo("deckhand " + version);
    }

    @Test
    void bringsNoProfileAndStartsNothing() throws Exception {
        assertThat(root.resolve("etc/deckhand")).isEmptyDirectory();
        assertThat(root.resolve("lib/systemd/system/deckhand.service"))
                .content()
                .contains("ConditionPathExists=/etc/deckhand/boat.yaml");
        assertThat(root.resolve("DEBIAN/postinst"))
                .content()
                .doesNotContainPattern("(?m)^\\s*(systemctl|deb-systemd-invoke) .*start");
    }

    @Test
    void hasAUnitThatSystemdAcceptsAndFindsHardened() throws Exception {
        OutsideProgram.require("systemd-analyze");
        String unit = " lib/systemd/system/deckhand.service";
        assertThat(output("systemd-analyze verify --man=no --recursive-errors=no" + unit))
                .isEmpty();
        assertThat(output("systemd-analyze security --offline=yes --threshold=20" + unit))
                .contains("OK");
    }

    @Test
    void hasAManualPageForEveryCommand() throws Exception {
        OutsideProgram.require("man");
        assertThat(output("MANWIDTH=200 man --warnings -l usr/share/man/man1/deckhand.1.gz"))
                .contains(Main.commandLine().getSubcommands().values().stream()
                        .map(command -> "deckhand " + command.getCommandName())
                        .toList())
                .contains("--http-port")
                .doesNotContain("troff:");
    }

    @Test
    void completesCommandsInBash() throws Exception {
        assertThat(output(
                        ". usr/share/bash-completion/completions/deckhand; COMP_LINE='deckhand rep' COMP_WORDS=(deckhand rep) COMP_CWORD=1;"
                                + " _complete_deckhand 2>/dev/null; echo \"${COMPREPLY[@]}\""))
                .isEqualTo("replay\n");
    }

    @Test
    void tellsSystemdThatItIsReadyAndAliveAndEndsAsTheUnitExpects() throws Exception {
        OutsideProgram.require("socat");
        int port = Cli.freePort();
        started.add(
                shell("exec socat -u UNIX-RECV:notify.socket CREATE:notified").start());
        started.add(shell("exec usr/bin/deckhand plant demo --listen " + port + " >plant.log")
                .start());
        await().atMost(PATIENCE)
                .until(() -> Files.exists(root.resolve("notified"))
                        && Files.exists(root.resolve("plant.log"))
                        && Files.size(root.resolve("plant.log")) > 0);
        Process run = shell(
                        "NOTIFY_SOCKET=$PWD/notify.socket WATCHDOG_USEC=400000 exec usr/bin/deckhand run demo --http-port 0 --data data"
                                + " --plant 127.0.0.1:" + port + " >run.log")
                .start();
        started.add(run);

        await().atMost(PATIENCE)
                .untilAsserted(
                        () -> assertThat(root.resolve("notified")).content().startsWith("READY=1WATCHDOG=1WATCHDOG=1"));
        run.destroy();
        assertThat(run.waitFor()).isEqualTo(143);
        assertThat(output("usr/bin/deckhand replay data")).contains("identical");
    }

    private static ProcessBuilder shell(String script) {
        ProcessBuilder shell = new ProcessBuilder("bash", "-c", script)
                .directory(root.toFile())
                .redirectErrorStream(true);
        shell.environment().put("DECKHAND", GeneratedDoc.ROOT.toString());
        return shell;
    }

    private static String output(String script) throws IOException, InterruptedException {
        Process process = shell(script).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(script + "\n" + output).isZero();
        return output;
    }
}
