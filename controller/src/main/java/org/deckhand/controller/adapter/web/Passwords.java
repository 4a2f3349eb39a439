package org.deckhand.controller.adapter.web;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Base64;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.deckhand.protocol.BadInput;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Knows the passwords, and slows down guessing. A browser's pass is derived from its password, so a helm display stays
 * signed in through a power cut, and a new password signs everybody out.
 */
final class Passwords {
    static final int LEAST_LENGTH = 8;
    static final int GUESSES = 10;
    static final int TOO_MANY = 429;
    private static final long WINDOW_NS = Duration.ofMinutes(1).toNanos();
    private static final Logger LOG = LoggerFactory.getLogger(Passwords.class);
    private static final long QUIET_NS = Duration.ofHours(1).toNanos();
    private static final int REMEMBERED_CLIENTS = 1024;
    private static final String HMAC = "HmacSHA256";

    private final Map<AccessLevel, String> passes = new EnumMap<>(AccessLevel.class);
    private final Map<String, Misses> misses = new LinkedHashMap<>();
    private final LongSupplier nanos;

    /**
     * @param wrong the passes tried since then. One that is sent again and again is an old password, and no guess
     * @param toldNs when the log last heard of this client
     */
    private record Misses(long sinceNs, Set<String> wrong, long toldNs) {}

    Passwords(Optional<String> workers, Optional<String> viewer, LongSupplier nanos) {
        this.nanos = nanos;
        if (viewer.isPresent() && (workers.isEmpty() || workers.equals(viewer))) {
            throw new BadInput("The web viewer's password needs a different one for the crew. Set web.password_file.");
        }
        workers.ifPresent(password -> keep(AccessLevel.CREW, password));
        viewer.ifPresent(password -> keep(AccessLevel.VIEWER, password));
    }

    private void keep(AccessLevel level, String password) {
        if (password.length() < LEAST_LENGTH) {
            throw new BadInput("The web password of the " + level.name().toLowerCase(Locale.ROOT)
                    + " is too short. Use at least " + LEAST_LENGTH + " characters.");
        }
        passes.put(level, passFor(password));
    }

    boolean required() {
        return !passes.isEmpty();
    }

    /** What a browser keeps in place of the password. */
    static String passFor(String password) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(("deckhand:" + password).getBytes(StandardCharsets.UTF_8), HMAC));
            return HexFormat.of().formatHex(mac.doFinal("dashboard".getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java has " + HMAC, e);
        }
    }

    /** The password in an Authorization header: a bearer token, or Basic under any user name. Empty if it is neither. */
    static String inHeader(String authorization) {
        String[] parts = authorization.strip().split(" +", 2);
        if (parts.length == 2 && parts[0].equalsIgnoreCase("Bearer")) {
            // HTTP hands over a header's bytes as Latin-1.
            return new String(parts[1].getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        }
        if (parts.length < 2 || !parts[0].equalsIgnoreCase("Basic")) {
            return "";
        }
        try {
            String pair = new String(Base64.getDecoder().decode(parts[1]), StandardCharsets.UTF_8);
            return pair.substring(pair.indexOf(':') + 1);
        } catch (IllegalArgumentException e) {
            return "";
        }
    }

    synchronized AccessLevel admit(String client, String pass) {
        long nowNs = nanos.getAsLong();
        Misses before = misses.getOrDefault(client, new Misses(nowNs, new HashSet<>(), nowNs - QUIET_NS));
        if (nowNs - before.sinceNs > WINDOW_NS) {
            before = new Misses(nowNs, new HashSet<>(), before.toldNs);
        }
        if (before.wrong.size() >= GUESSES) {
            throw new Refusal(
                    TOO_MANY,
                    "too-many-guesses",
                    GUESSES
                            + " wrong passwords came from this address. Wait a minute. A stop with the right password is still obeyed.");
        }
        Optional<AccessLevel> level = levelOf(pass);
        if (level.isPresent()) {
            return level.get();
        }
        // A pass is kept only for comparing, and a client may send one of any length.
        before.wrong.add(passFor(pass));
        boolean untold = nowNs - before.toldNs >= QUIET_NS;
        if (before.wrong.size() >= GUESSES) {
            LOG.warn("{} different wrong web passwords came from {}. For a minute it can only stop.", GUESSES, client);
        } else if (untold) {
            LOG.warn("A wrong web password came from {}. Does a program there still have an old one?", client);
        }
        misses.put(client, new Misses(before.sinceNs, before.wrong, untold ? nowNs : before.toldNs));
        if (misses.size() > REMEMBERED_CLIENTS) {
            misses.remove(misses.keySet().iterator().next());
        }
        throw new Refusal(401, "wrong-password", "The password is wrong.");
    }

    /**
     * Admits a stop from a client that is shut out. An answer tells a guesser whether the password was right, so stops
     * have an allowance of their own. Past that, a right password still stops the gear, and the answer is the same for all.
     */
    AccessLevel admitStop(String client, String pass, Runnable stop) {
        try {
            return admit(client + " (with a stop)", pass);
        } catch (Refusal refusal) {
            if (levelOf(pass).equals(Optional.of(AccessLevel.CREW))) {
                stop.run();
            }
            throw refusal;
        }
    }

    private Optional<AccessLevel> levelOf(String pass) {
        return passes.entrySet().stream()
                .filter(known -> MessageDigest.isEqual(
                        known.getValue().getBytes(StandardCharsets.UTF_8), pass.getBytes(StandardCharsets.UTF_8)))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
