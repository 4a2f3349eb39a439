package org.deckhand.deploy.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.deckhand.controller.config.SecretFile;
import org.deckhand.controller.profile.WebSettings;
import org.deckhand.deploy.remote.ControllerClient;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How {@code status}, {@code send} and {@code io} reach a running controller. */
final class ControllerOptions {
    @Option(names = "--url", paramLabel = "URL", description = "The controller's address (default: ${DEFAULT-VALUE}).")
    private String url = "http://127.0.0.1:" + WebSettings.DEFAULT_PORT;

    @Option(
            names = "--password-file",
            paramLabel = "FILE",
            description = "Holds its password. Or set " + WebSettings.PASSWORD_VARIABLE + ".")
    private @Nullable Path passwordFile;

    @Option(names = "--ca-file", paramLabel = "FILE", description = "The certificate to trust for https://.")
    private @Nullable Path caFile;

    ControllerClient client() {
        Optional<String> password = passwordFile == null
                ? WebSettings.secret(WebSettings.PASSWORD_VARIABLE, System.getenv(), Optional.empty())
                : Optional.of(SecretFile.read(passwordFile));
        return new ControllerClient(url, password, Optional.ofNullable(caFile));
    }
}
