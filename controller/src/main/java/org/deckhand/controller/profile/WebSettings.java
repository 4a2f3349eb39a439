package org.deckhand.controller.profile;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.deckhand.controller.config.IpAddress;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.config.SecretFile;
import org.deckhand.protocol.BadInput;

/**
 * The profile's {@code web} section. It names the files that hold secrets, and holds none itself.
 *
 * @param listen the address to listen on
 * @param hostNames the names, besides {@code localhost} and bare addresses, by which a browser may call the controller
 */
public record WebSettings(
        String listen,
        int port,
        List<String> hostNames,
        Optional<Path> passwordFile,
        Optional<Path> viewerPasswordFile,
        Optional<Path> certificateFile,
        Optional<Path> keyFile) {
    public static final int DEFAULT_PORT = 8080;
    public static final String PASSWORD_VARIABLE = "DECKHAND_WEB_PASSWORD";

    public static WebSettings read(Node section) {
        for (String secret : List.of("password", "token")) {
            section.forbid(
                    secret,
                    "cannot stand in a profile, which is copied into the journal. "
                            + "Put it in a file of its own, and name that as password_file.");
        }
        Node listen = section.get("listen", "127.0.0.1");
        if (IpAddress.parse(listen.text()).isEmpty()) {
            throw listen.error(
                    "must be an IP address of this computer, or 0.0.0.0 for all of them. The port has its own key.");
        }
        Optional<Path> certificate = file(section, "certificate_file");
        Optional<Path> key = file(section, "key_file");
        if (certificate.isPresent() != key.isPresent()) {
            throw section.error("needs both certificate_file and key_file for TLS.");
        }
        return new WebSettings(
                listen.text(),
                section.get("port", DEFAULT_PORT).integer(0, 65_535),
                section.find("host_names").map(Node::items).orElse(List.of()).stream()
                        .map(WebSettings::hostName)
                        .toList(),
                file(section, "password_file"),
                file(section, "viewer_password_file"),
                certificate,
                key);
    }

    /** Port 0 is any free one. */
    public WebSettings onPort(int other) {
        if (other < 0 || other > 65_535) {
            throw new BadInput("The HTTP port is " + other + ". It must be from 0 to 65535.");
        }
        return new WebSettings(listen, other, hostNames, passwordFile, viewerPasswordFile, certificateFile, keyFile);
    }

    /** From the variable, else from the file that {@code <variable>_FILE} names, else from this file. */
    public static Optional<String> secret(String variable, Map<String, String> environment, Optional<Path> file) {
        Function<String, Optional<String>> given =
                name -> Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
        return given.apply(variable)
                .or(() -> given.apply(variable + "_FILE")
                        .map(Path::of)
                        .or(() -> file)
                        .map(SecretFile::read));
    }

    private static String hostName(Node node) {
        String name = node.text().toLowerCase(Locale.ROOT);
        if (!name.matches("[a-z0-9_]([a-z0-9_.-]*[a-z0-9])?")) {
            throw node.error("must be a bare host name, such as deckhand.local, with no scheme, port or wildcard.");
        }
        return name;
    }

    private static Optional<Path> file(Node section, String key) {
        return section.find(key).map(node -> {
            try {
                return Path.of(node.text());
            } catch (InvalidPathException e) {
                throw node.error("cannot be a file's name: " + e.getReason() + ".");
            }
        });
    }
}
