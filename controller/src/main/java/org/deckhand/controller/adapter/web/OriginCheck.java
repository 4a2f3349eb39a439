package org.deckhand.controller.adapter.web;

import java.util.List;
import java.util.Locale;
import org.deckhand.controller.config.IpAddress;
import org.deckhand.protocol.RequestParser;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other web sites out. A hostile page can have a browser post to this server, and then its Origin gives it away.
 * Or it can point its own name at this address, and then its Host does. A bare address cannot be re-pointed.
 */
final class OriginCheck {

    private final List<String> hostNames;

    OriginCheck(List<String> hostNames) {
        this.hostNames = hostNames;
    }

    void check(@Nullable String host, @Nullable String origin) {
        String authority = host == null ? "" : host.toLowerCase(Locale.ROOT);
        String name = authority.replaceFirst("\\.?(:\\d*)?$", "");
        if (!name.equals("localhost")
                && !hostNames.contains(name)
                && IpAddress.parse(name).isEmpty()) {
            throw new Refusal(
                    403,
                    "unknown-host",
                    "The controller does not answer to the name " + RequestParser.quote(name)
                            + ". Use its address, or list the name under web.host_names in the profile.");
        }
        // Either scheme will do, because a proxy in front may be the one that speaks TLS.
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + authority)
                && !origin.equalsIgnoreCase("https://" + authority)) {
            throw new Refusal(
                    403,
                    "foreign-origin",
                    "A page from " + RequestParser.quote(origin)
                            + " may not use the controller. Use its own dashboard.");
        }
    }
}
