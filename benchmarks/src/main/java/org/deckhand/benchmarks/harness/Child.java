package org.deckhand.benchmarks.harness;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deckhand.protocol.BadInput;

/** A process that a benchmark has started, and what Linux says of it. */
public final class Child implements AutoCloseable {
    private static final long PATIENCE_S = 300;
    private static final String END = "\0";

    private final String name;
    private final Process process;
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

    Child(List<String> command) {
        name = Path.of(command.get(0)).getFileName().toString();
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new BadInput(name + " cannot be started. docs/performance.md lists what to install.", e);
        }
        Thread reader = new Thread(this::read, name);
        reader.setDaemon(true);
        reader.start();
    }

    private void read() {
        try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
            out.lines().forEach(lines::add);
        } catch (IOException | UncheckedIOException ended) {
            // Ending the process closes the stream.
        }
        lines.add(END);
    }

    /** Waits for the next line that matches, and gives the pattern's last group. */
    public String await(String regex) throws InterruptedException {
        Pattern pattern = Pattern.compile(regex);
        StringBuilder passed = new StringBuilder();
        for (String line = next(); !line.equals(END); line = next()) {
            Matcher match = pattern.matcher(line);
            if (match.find()) {
                return match.group(match.groupCount());
            }
            passed.append("\n    ").append(line);
        }
        throw new BadInput(name + " never said \"" + regex + "\". It said:" + passed);
    }

    /** All that it prints from now until it ends. */
    public List<String> rest() throws InterruptedException {
        List<String> all = new ArrayList<>();
        for (String line = next(); !line.equals(END); line = next()) {
            all.add(line);
        }
        return all;
    }

    private String next() throws InterruptedException {
        return Objects.requireNonNullElse(lines.poll(PATIENCE_S, TimeUnit.SECONDS), END);
    }

    public long pid() {
        return process.pid();
    }

    public void signal(String signal) throws IOException, InterruptedException {
        new ProcessBuilder("sh", "-c", "kill -" + signal + " " + pid()).start().waitFor();
    }

    public double residentMb() throws IOException {
        return status("VmRSS") * 1024 / 1e6;
    }

    public double threads() throws IOException {
        return status("Threads");
    }

    public double openFiles() throws IOException {
        try (Stream<Path> files = Files.list(proc("fd"))) {
            return files.count();
        }
    }

    /** What threads have used so far: time on a core, and the number of times that they were given one. */
    public record Usage(double cpuS, double wakes) {
        public Usage since(Usage before) {
            return new Usage(cpuS - before.cpuS, wakes - before.wakes);
        }

        public Usage plus(Usage more) {
            return new Usage(cpuS + more.cpuS, wakes + more.wakes);
        }
    }

    /** Of the whole process. Its CPU time, which Linux gives to 10 ms, includes threads that have ended. */
    public Usage usage() throws IOException {
        return new Usage(process.info().totalCpuDuration().orElseThrow().toNanos() / 1e9, usage("").wakes);
    }

    /** Of the living threads whose names begin so. */
    public Usage usage(String prefix) throws IOException {
        double cpuS = 0;
        double wakes = 0;
        try (DirectoryStream<Path> threads = Files.newDirectoryStream(proc("task"))) {
            for (Path thread : threads) {
                if (Files.readString(thread.resolve("comm")).startsWith(prefix)) {
                    String[] counts =
                            Files.readString(thread.resolve("schedstat")).split(" ", -1);
                    cpuS += Double.parseDouble(counts[0]) / 1e9;
                    wakes += Double.parseDouble(counts[2]);
                }
            }
        }
        return new Usage(cpuS, wakes);
    }

    private double status(String key) throws IOException {
        return Files.readAllLines(proc("status")).stream()
                .filter(line -> line.startsWith(key + ":"))
                .mapToDouble(line -> Double.parseDouble(line.split("\\s+")[1]))
                .sum();
    }

    private Path proc(String file) {
        return Path.of("/proc", String.valueOf(pid()), file);
    }

    @Override
    public void close() {
        process.destroy();
        if (process.onExit()
                .completeOnTimeout(process, 10, TimeUnit.SECONDS)
                .join()
                .isAlive()) {
            process.destroyForcibly();
        }
    }
}
