package org.deckhand.controller.adapter.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.deckhand.controller.profile.WebSettings;
import org.deckhand.protocol.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebAccessTest {
    private static final String PASSWORD = "crew-secret";
    private long nowNs;

    /** Only reads the settings. Nothing listens. */
    private static WebAccess read(String listen, Map<String, String> environment) {
        return WebAccess.read(
                new WebSettings(
                        listen, 0, List.of(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty()),
                Path.of("boat.yaml"),
                environment);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.7"})
    void needsAPasswordBeyondLoopback(String listen) {
        for (Map<String, String> none : List.of(Map.<String, String>of(), Map.of(WebSettings.PASSWORD_VARIABLE, ""))) {
            assertThatThrownBy(() -> read(listen, none))
                    .isInstanceOf(BadInput.class)
                    .hasMessageContainingAll("web.listen is " + listen, "web.password_file");
        }
        assertThat(read(listen, Map.of(WebSettings.PASSWORD_VARIABLE, PASSWORD))
                        .passwords()
                        .required())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "::1"})
    void needsNoneOnLoopback(String listen) {
        assertThat(read(listen, Map.of()).passwords().required()).isFalse();
    }

    @Test
    void refusesAShortPasswordAndAViewerWhoWouldBeCrew() {
        assertThatThrownBy(() -> read("::1", Map.of(WebSettings.PASSWORD_VARIABLE, "1234567")))
                .hasMessageContaining("at least 8")
                .hasMessageNotContaining("1234567");
        assertThatThrownBy(() -> new Passwords(Optional.of(PASSWORD), Optional.of(PASSWORD), () -> 0))
                .hasMessageContaining("a different one");
        assertThatThrownBy(() -> new Passwords(Optional.empty(), Optional.of(PASSWORD), () -> 0))
                .hasMessageContaining("a different one");
    }

    @Test
    void shutsOutOneAddressForAMinuteAfterTenWrongPasswords() {
        Passwords passwords = new Passwords(Optional.of(PASSWORD), Optional.empty(), () -> nowNs);
        String right = Passwords.passFor(PASSWORD);
        for (int i = 0; i < 10; i++) {
            String guess = Passwords.passFor("wrong" + i);
            assertThatThrownBy(() -> passwords.admit("phone", guess)).hasMessage("The password is wrong.");
        }
        assertThatThrownBy(() -> passwords.admit("phone", right)).hasMessageContaining("Wait a minute");
        assertThat(passwords.admit("helm", right)).isEqualTo(AccessLevel.CREW);
        nowNs += Duration.ofSeconds(61).toNanos();
        assertThat(passwords.admit("phone", right)).isEqualTo(AccessLevel.CREW);
    }

    @Test
    void takesAnOldPasswordThatComesAgainAndAgainForOneGuess() {
        Passwords passwords = new Passwords(Optional.of(PASSWORD), Optional.empty(), () -> nowNs);
        for (int i = 0; i < 100; i++) {
            assertThatThrownBy(() -> passwords.admit("pi", Passwords.passFor("old")))
                    .hasMessage("The password is wrong.");
        }
        assertThat(passwords.admit("pi", Passwords.passFor(PASSWORD))).isEqualTo(AccessLevel.CREW);
    }

    @Test
    void obeysAStopButTellsNothingOnceStopsHaveBeenUsedForGuessing() {
        Passwords passwords = new Passwords(Optional.of(PASSWORD), Optional.empty(), () -> nowNs);
        AtomicInteger stops = new AtomicInteger();
        for (int i = 0; i < 20; i++) {
            String guess = Passwords.passFor("wrong" + i);
            assertThatThrownBy(() -> passwords.admitStop("pi", guess, stops::incrementAndGet))
                    .hasMessageContaining(i < 10 ? "is wrong" : "Wait a minute");
        }
        assertThat(stops).hasValue(0);

        assertThatThrownBy(() -> passwords.admitStop("pi", Passwords.passFor(PASSWORD), stops::incrementAndGet))
                .hasMessageContaining("Wait a minute");
        assertThat(stops).hasValue(1);
    }

    @ParameterizedTest
    @CsvSource({"Bearer a b, a b", "basic dTpwOsOk, p:ä", "Basic ***, ''", "Digest x, ''", "Bearer, ''"})
    void findsThePasswordInAHeader(String header, String password) {
        assertThat(Passwords.inHeader(header)).isEqualTo(password);
    }
}
