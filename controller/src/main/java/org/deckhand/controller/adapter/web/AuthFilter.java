package org.deckhand.controller.adapter.web;

import io.javalin.http.Context;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;

/** Every request passes here first: is it from the controller's own site, and whose is it? */
final class AuthFilter {
    private static final String RANK = "rank";
    private static final long PASS_S = Duration.ofDays(365).toSeconds();

    private final OriginCheck origins;
    private final Passwords passwords;
    private final String cookie;
    private final boolean tls;

    AuthFilter(OriginCheck origins, Passwords passwords, String boat, boolean tls) {
        this.origins = origins;
        this.passwords = passwords;
        // A browser shares cookies among a host's ports, and two boats' controllers may be tunnelled to one host.
        this.cookie = "deckhand-" + Integer.toHexString(boat.hashCode());
        this.tls = tls;
    }

    void screen(Context request) {
        request.header(
                        "Content-Security-Policy",
                        "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
                .header("X-Content-Type-Options", "nosniff")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        origins.check(request.header("Host"), request.header("Origin"));
    }

    /** For all but the dashboard's own files, which say nothing of the boat. */
    void identify(Context request) {
        request.attribute(RANK, passwords.required() ? byPassword(request) : AccessLevel.CREW);
    }

    /** The same for a command. A stop gets past a shut-out, since somebody else at the address may be the guesser. */
    void identify(Context request, boolean isStop, Runnable stop) {
        try {
            identify(request);
        } catch (Refusal refusal) {
            if (!isStop || refusal.status() != Passwords.TOO_MANY) {
                throw refusal;
            }
            request.attribute(RANK, passwords.admitStop(request.ip(), pass(request), stop));
        }
    }

    static AccessLevel level(Context request) {
        return level(request.attributeMap());
    }

    static AccessLevel level(Map<String, Object> attributes) {
        return (AccessLevel) Objects.requireNonNull(attributes.get(RANK));
    }

    boolean asksPassword() {
        return passwords.required();
    }

    private String pass(Context request) {
        String authorization = request.header("Authorization");
        String pass =
                authorization == null ? request.cookie(cookie) : Passwords.passFor(Passwords.inHeader(authorization));
        if (pass == null) {
            throw new Refusal(401, "password-needed", "This controller needs its password.");
        }
        return pass;
    }

    private AccessLevel byPassword(Context request) {
        String pass = pass(request);
        try {
            return passwords.admit(request.ip(), pass);
        } catch (Refusal refusal) {
            if (refusal.status() == 401 && request.header("Authorization") == null) {
                // The page then asks for the new password.
                signOut(request);
            }
            throw refusal;
        }
    }

    void signIn(Context request) {
        if (passwords.required()) {
            String pass = Passwords.passFor(JsonFields.read(request.body()).text("password"));
            passwords.admit(request.ip(), pass);
            setCookie(request, pass, PASS_S);
        }
        request.status(204);
    }

    void signOut(Context request) {
        setCookie(request, "", 0);
        request.status(204);
    }

    private void setCookie(Context request, String value, long seconds) {
        request.header(
                "Set-Cookie",
                cookie + "=" + value + "; Path=/; Max-Age=" + seconds + "; HttpOnly; SameSite=Strict"
                        + (tls ? "; Secure" : ""));
    }
}
