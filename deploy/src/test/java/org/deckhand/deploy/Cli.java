package org.deckhand.deploy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.deckhand.deploy.cli.Main;

/** One run of the command line. */
public record Cli(int status, String out, String err) {
    /** In this process. */
    public static Cli run(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(new PrintWriter(out, true), new PrintWriter(err, true), args);
        return new Cli(status, out.toString(), err.toString());
    }

    /** With somebody at the keyboard. Each line is made only when the command waits for it. */
    public static Cli typing(List<Supplier<String>> lines, String... args) {
        Iterator<Supplier<String>> typist = lines.iterator();
        InputStream keyboard = System.in;
        System.setIn(new InputStream() {
            private InputStream line = InputStream.nullInputStream();

            @Override
            public int read() {
                throw new UnsupportedOperationException("a reader takes a line at a time");
            }

            @Override
            public int read(byte[] bytes, int from, int length) throws IOException {
                if (line.available() == 0 && typist.hasNext()) {
                    line = new ByteArrayInputStream((typist.next().get() + "\n").getBytes(StandardCharsets.UTF_8));
                }
                return line.read(bytes, from, length);
            }
        });
        try {
            return run(args);
        } finally {
            System.setIn(keyboard);
        }
    }

    /** As a process of its own, with both its streams written to the log file. The caller must end it. */
    public static Process start(Path log, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** A loopback port that was free a moment ago. */
    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
