package org.deckhand.benchmarks.harness;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.deckhand.deploy.demo.ScratchFolder;
import org.deckhand.deploy.station.Teardown;
import org.deckhand.protocol.Numbers;

/** What a benchmark works with: a scratch folder, other processes, and the report. Closing it ends those processes. */
public final class BenchmarkContext implements AutoCloseable {
    public static final Path ROOT = Path.of(System.getProperty("deckhand.root", "."));

    private final Teardown teardown = new Teardown();
    private final Path folder = teardown.add(ScratchFolder.create()).path();
    private boolean allMet = true;

    public BenchmarkContext() {
        Runtime.getRuntime().addShutdownHook(new Thread(teardown::close));
    }

    /** The command that runs a class under one of the product's files of JVM options, and the user's. */
    public static List<String> java(String options, Class<?> main, String... args) {
        List<String> command =
                new ArrayList<>(options.equals("control") ? List.of("env", "MALLOC_ARENA_MAX=1") : List.of());
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + ROOT.resolve("deploy/jvm/" + options + ".options"),
                "-Ddeckhand.root=" + ROOT));
        Stream.of(System.getenv().getOrDefault("DECKHAND_JAVA_OPTS", "").split(" "))
                .filter(word -> !word.isEmpty())
                .forEach(command::add);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(args));
        return command;
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    public <T extends AutoCloseable> T keep(T part) {
        return teardown.add(part);
    }

    public Child start(List<String> command) {
        return keep(new Child(command));
    }

    /** A figure with no target, such as a baseline. */
    public void note(String what, double value, String unit) {
        print(what, value, unit, "");
    }

    public void atMost(String what, double value, String unit, double limit) {
        judge(what, value, unit, "at most " + Numbers.plain(limit), value <= limit);
    }

    public void atLeast(String what, double value, String unit, double limit) {
        judge(what, value, unit, "at least " + Numbers.plain(limit), value >= limit);
    }

    private void judge(String what, double value, String unit, String target, boolean met) {
        allMet &= met;
        print(what, value, unit, String.format(Locale.ROOT, "%-14s %s", target, met ? "met" : "MISSED"));
    }

    private static void print(String what, double value, String unit, String verdict) {
        String figure =
                value == Math.rint(value) ? Numbers.plain(value) : Numbers.fixed(value, Math.abs(value) >= 100 ? 0 : 2);
        System.out.println(String.format(Locale.ROOT, "  %-64s %9s %-5s %s", what, figure, unit, verdict)
                .stripTrailing());
    }

    public boolean allMet() {
        return allMet;
    }

    @Override
    public void close() {
        teardown.close();
    }
}
