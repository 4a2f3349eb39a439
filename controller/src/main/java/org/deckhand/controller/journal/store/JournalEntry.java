package org.deckhand.controller.journal.store;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Instrument;
import org.deckhand.controller.core.Notice;
import org.deckhand.controller.core.Stored;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/**
 * One thing that crossed the core's boundary. It holds names and numbers only, so any version can read it.
 *
 * @param subject a signal's key, an instrument's, or a device's name
 * @param details texts and numbers, by name
 * @param message what a person was told. It is no part of a comparison, because wording may improve
 */
public record JournalEntry(
        Kind kind, long atUs, String subject, double value, Map<String, Object> details, String message) {
    private static final String ACTION = "action";
    private static final String OVERRIDE = "override";
    private static final List<Kind> KINDS = List.of(Kind.values());

    /** The order is the format's: add at the end. */
    public enum Kind {
        INPUT,
        /** The value is 1 when the signal is lost, and 0 when it is back. */
        LOST,
        INSTRUMENT,
        /** At the last tick that ran. The value is the time of the next one, in microseconds. */
        SKIP,
        COMMAND,
        OUTPUT,
        /** The value is 1 if the command was accepted. */
        ANSWER,
        NOTICE,
        /** Records are missing from here to the next checkpoint. */
        GAP,
        /** Every tick up to this time has run, and all that it gave has been recorded. */
        MARK,
        /** The value is the wall clock at this time, in milliseconds since 1970. */
        CLOCK;

        public boolean isEffect() {
            return this == OUTPUT || this == ANSWER || this == NOTICE;
        }

        boolean hasDetails() {
            return this == COMMAND || this == ANSWER || this == NOTICE;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static JournalEntry of(Kind kind, long atUs, String subject, double value) {
        return new JournalEntry(kind, atUs, subject, value, Map.of(), "");
    }

    public static String key(Instrument instrument) {
        return Boat.NAME + "." + instrument.name().toLowerCase(Locale.ROOT);
    }

    public static JournalEntry command(long atUs, String device, Command command) {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put(ACTION, command.action());
        details.putAll(new TreeMap<>(command.arguments()));
        if (command.override()) {
            details.put(OVERRIDE, "true");
        }
        return new JournalEntry(Kind.COMMAND, atUs, device, Double.NaN, details, "");
    }

    public static JournalEntry answer(long atUs, String device, @Nullable Finding refusal) {
        return explained(Kind.ANSWER, atUs, device, refusal == null ? 1 : 0, new LinkedHashMap<>(), refusal);
    }

    public static JournalEntry notice(Notice notice) {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("type", notice.type().wireName());
        details.put("state", notice.state());
        Finding fault = notice.fault();
        if (fault != null) {
            details.put("fault", fault.code());
        }
        return explained(Kind.NOTICE, notice.atUs(), notice.device(), Double.NaN, details, notice.finding());
    }

    private static JournalEntry explained(
            Kind kind, long atUs, String device, double value, Map<String, Object> details, @Nullable Finding finding) {
        if (finding == null) {
            return new JournalEntry(kind, atUs, device, value, details, "");
        }
        details.putAll(details(Stored.Fault.of(finding)));
        return new JournalEntry(kind, atUs, device, value, details, finding.message());
    }

    /** A finding's code, and those of its values that it has. */
    public static Map<String, Object> details(Stored.Fault finding) {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("code", finding.code());
        details.put("subject", finding.subject());
        details.put("seen", finding.seen());
        details.put("limit", finding.limit());
        details.values().removeIf(value -> value.equals("") || value.equals(Double.NaN));
        return details;
    }

    public Command toCommand() {
        Map<String, Double> arguments = new HashMap<>();
        details.forEach((name, detail) -> {
            if (detail instanceof Double number) {
                arguments.put(name, number);
            }
        });
        return new Command(String.valueOf(details.get(ACTION)), arguments, details.containsKey(OVERRIDE));
    }

    /** To the microsecond, and to the last bit. */
    public boolean sameAs(JournalEntry other) {
        return kind == other.kind
                && atUs == other.atUs
                && subject.equals(other.subject)
                && Double.compare(value, other.value) == 0
                && details.equals(other.details);
    }

    public void pack(Packer out) {
        out.count(kind.ordinal());
        out.time(atUs);
        out.text(subject);
        out.number(value);
        if (kind.hasDetails()) {
            out.count(details.size());
            details.forEach((name, detail) -> {
                out.text(name);
                out.text(detail instanceof String text ? text : null);
                if (detail instanceof Double number) {
                    out.number(number);
                }
            });
            out.text(message);
        }
    }

    public static JournalEntry unpack(Unpacker in) throws Damaged {
        Kind kind = Unpacker.pick(KINDS, in.count());
        long atUs = in.time();
        String subject = in.text();
        double value = in.number();
        if (!kind.hasDetails()) {
            return of(kind, atUs, subject, value);
        }
        Map<String, Object> details = new LinkedHashMap<>();
        for (int left = in.length(); left > 0; left--) {
            String name = in.text();
            String text = in.textOrNull();
            details.put(name, text == null ? (Object) in.number() : text);
        }
        return new JournalEntry(kind, atUs, subject, value, details, in.text());
    }
}
