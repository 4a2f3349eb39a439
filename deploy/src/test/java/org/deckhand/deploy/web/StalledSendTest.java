package org.deckhand.deploy.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.deploy.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code deckhand send anchor deploy}, over a link that stalls with the command in it. */
class StalledSendTest {
    @TempDir
    private Path folder;

    private static CompletableFuture<Cli> stalledDeploy(Relay relay) {
        relay.goSilentAt("POST");
        CompletableFuture<Cli> sent = CompletableFuture.supplyAsync(() -> Cli.run(
                "send", "anchor", "deploy", "id=held-up", "--url", relay.url().toString()));
        Site.eventually().until(relay::isSilent);
        return sent;
    }

    @Test
    void aDeployThatArrivesAfterSendHasGivenUpIsRefusedAsLate() throws IOException {
        try (Site site = Site.start(folder, BuiltInProfiles.text("bow-roller"), 1);
                Relay relay = new Relay(site.url())) {
            Cli sent = stalledDeploy(relay).join();
            assertThat(sent.status()).isEqualTo(1);
            assertThat(sent.err()).contains("no answer", "refused as late");

            relay.recoverAndAwaitAnswer();
            // A repeated id is told what became of the first.
            assertThat(site.command("anchor", "{\"id\":\"held-up\",\"action\":\"deploy\"}")
                            .verdict())
                    .isEqualTo("409 late");
            assertThat(site.controller().view("anchor").busy()).isFalse();
        }
    }

    @Test
    void aDeployThatAStopHasOvertakenIsRefused() throws IOException {
        try (Site site = Site.start(folder, BuiltInProfiles.text("bow-roller"), 1);
                Relay relay = new Relay(site.url())) {
            CompletableFuture<Cli> sent = stalledDeploy(relay);
            site.command("boat", "stop");
            relay.recover();
            assertThat(sent.join().out()).contains("[stopped]");
            assertThat(site.controller().view("anchor").busy()).isFalse();
        }
    }
}
