package org.deckhand.controller.adapter.mqtt;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds out whether commands can reach the controller, and whether it is alone under its boat's name. At each round it
 * pings the broker, and calls its own number on a command topic. Hearing that call, or any command, proves the whole
 * way in. Another controller that hears the call answers with its own number.
 *
 * <p>It counts rounds and not time, so a pause of the whole process is not taken for silence. Any thread may call it.
 */
final class RollCall {
    /** How many rounds may go unanswered. */
    static final int PATIENCE = 3;

    private static final Pattern WORD = Pattern.compile("(call|here)-([0-9a-f]{8})");

    private final String number;
    private boolean everHeardItself;
    private boolean everHeardCommand;
    private boolean allowed;
    private boolean answered;
    private boolean heard;
    private int unanswered;
    private int unheard;
    private int sinceTwin = Integer.MAX_VALUE / 2;

    /** What is known of the way in, on the present connection. */
    enum Hearing {
        /** It is too soon to say. */
        UNKNOWN,
        /** Commands arrive, or nothing yet speaks against it. */
        GOOD,
        /** The broker answers, and has never passed the call or a command. Its ACL may only be older than the call. */
        UNPROVEN,
        /** The broker answers, and keeps commands from this connection. */
        BARRED,
        /** Commands did arrive on this connection, and no longer do. A new one may cure that. */
        LOST,
        /** Nothing at all comes in. */
        SILENT
    }

    /** @param number eight hexadecimal digits that no other controller has */
    RollCall(String number) {
        this.number = number;
    }

    /** A new connection has yet to prove itself. */
    synchronized void connected() {
        allowed = true;
        answered = false;
        heard = false;
        unanswered = 0;
        unheard = 0;
    }

    synchronized void subscriptionRefused() {
        allowed = false;
    }

    /** Begins a round, and gives the call to publish. */
    synchronized String call() {
        unanswered++;
        unheard = Math.min(unheard, PATIENCE) + 1;
        sinceTwin = Math.min(sinceTwin, PATIENCE) + 1;
        return "call-" + number;
    }

    synchronized void pingAnswered() {
        answered = true;
        unanswered = 0;
    }

    /** A command counts as an answer, since in a flood of them the call and the ping may come late. */
    synchronized void commandHeard() {
        everHeardCommand = true;
        arrived();
    }

    static boolean isWord(String payload) {
        return WORD.matcher(payload).matches();
    }

    /** Takes a call or an answer, and gives the answer to publish, if one is due. */
    synchronized Optional<String> hear(String payload) {
        Matcher word = WORD.matcher(payload);
        if (!word.matches()) {
            return Optional.empty();
        }
        arrived();
        if (word.group(2).equals(number)) {
            everHeardItself = true;
            return Optional.empty();
        }
        sinceTwin = 0;
        return word.group(1).equals("call") ? Optional.of("here-" + number) : Optional.empty();
    }

    synchronized boolean everHeardItself() {
        return everHeardItself;
    }

    synchronized boolean twinPresent() {
        return sinceTwin <= PATIENCE;
    }

    synchronized Hearing hearing() {
        if (unanswered > PATIENCE) {
            return Hearing.SILENT;
        }
        if (!answered) {
            return Hearing.UNKNOWN;
        }
        if (!allowed) {
            return Hearing.BARRED;
        }
        if (!everHeardItself) {
            return unheard > PATIENCE && !everHeardCommand ? Hearing.UNPROVEN : Hearing.GOOD;
        }
        if (unheard > PATIENCE) {
            return heard ? Hearing.LOST : Hearing.BARRED;
        }
        return heard ? Hearing.GOOD : Hearing.UNKNOWN;
    }

    private void arrived() {
        heard = true;
        unheard = 0;
        unanswered = 0;
    }
}
