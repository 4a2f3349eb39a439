package org.deckhand.deploy.commission;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.TypedNumber;
import org.deckhand.protocol.Unit;

/** Questions at a terminal. When the input ends, every question is passed over. */
public final class Dialogue {
    private final BufferedReader in;
    private final PrintWriter out;
    private boolean ended;

    private Dialogue(BufferedReader in, PrintWriter out) {
        this.in = in;
        this.out = out;
    }

    public static Dialogue atKeyboard(PrintWriter out) {
        return new Dialogue(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)), out);
    }

    void say(String line) {
        out.println(line);
    }

    boolean agrees(String question) {
        while (true) {
            String answer = ask(question + " [y/N]");
            if (answer.matches("(?i)y|yes")) {
                return true;
            }
            if (answer.matches("(?i)|n|no")) {
                return false;
            }
            say("  Type y or n.");
        }
    }

    /** Empty for an empty line. The answer may be typed in any unit of this one's family. */
    OptionalDouble number(String question, Unit unit) {
        return answer(question, typed -> TypedNumber.read(typed, unit, "That").in(unit)).stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }

    /** Asks until the reader takes the answer, and passes on each of its refusals. Empty for an empty line. */
    <T> Optional<T> answer(String question, Function<String, T> reader) {
        while (true) {
            String typed = ask(question);
            try {
                return typed.isEmpty() ? Optional.empty() : Optional.of(reader.apply(typed));
            } catch (BadInput e) {
                say("  " + e.getMessage());
            }
        }
    }

    /** Nothing more will be typed. */
    boolean ended() {
        return ended;
    }

    private String ask(String question) {
        out.print("  " + question + " ");
        out.flush();
        try {
            String answer = in.readLine();
            if (answer == null) {
                out.println();
                ended = true;
            }
            return answer == null ? "" : answer.strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
