package org.deckhand.controller.adapter.web;

import java.net.InetAddress;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import org.deckhand.controller.config.IpAddress;
import org.deckhand.controller.config.PemFiles;
import org.deckhand.controller.profile.WebSettings;
import org.deckhand.protocol.BadInput;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Where the server listens and whom it lets in, with every file read, so that a wrong one stops the start. */
record WebAccess(InetAddress address, OriginCheck origins, Passwords passwords, Optional<SSLContext> tls) {
    private static final Logger LOG = LoggerFactory.getLogger(WebAccess.class);

    static WebAccess read(WebSettings settings, Path profile, Map<String, String> environment) {
        InetAddress address = IpAddress.parse(settings.listen()).orElseThrow();
        Passwords passwords = new Passwords(
                WebSettings.secret(
                        WebSettings.PASSWORD_VARIABLE,
                        environment,
                        settings.passwordFile().map(profile::resolveSibling)),
                WebSettings.secret(
                        "DECKHAND_WEB_VIEWER_PASSWORD",
                        environment,
                        settings.viewerPasswordFile().map(profile::resolveSibling)),
                System::nanoTime);
        // A host name on a loopback address means a proxy in front, and so clients from beyond this computer.
        boolean beyond = !address.isLoopbackAddress();
        if ((beyond || !settings.hostNames().isEmpty()) && !passwords.required()) {
            throw new BadInput((beyond ? "web.listen is " + settings.listen() : "web.host_names is set")
                    + ", so other computers could command the gear. Set web.password_file, or "
                    + WebSettings.PASSWORD_VARIABLE + ".");
        }
        Optional<SSLContext> tls = settings.certificateFile()
                .map(certificate -> tls(
                        profile.resolveSibling(certificate),
                        profile.resolveSibling(settings.keyFile().orElseThrow())));
        if (beyond && tls.isEmpty()) {
            LOG.warn(
                    "The dashboard has no TLS, so its password crosses the network in clear. See web.certificate_file.");
        }
        return new WebAccess(address, new OriginCheck(settings.hostNames()), passwords, tls);
    }

    private static SSLContext tls(Path certificate, Path key) {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(PemFiles.keyManagers(certificate, key), null, null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new BadInput(certificate + " cannot be used for TLS: " + e.getMessage(), e);
        }
    }
}
