package org.deckhand.controller.adapter.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deckhand.protocol.RequestParser;

/** The dashboard's files, from the class path. */
final class Pages {
    /** No dot but the extension's, so no way out of the folder. */
    private static final Pattern PATH = Pattern.compile("(?:/[a-z0-9-]+)+\\.(html|js|css|svg|webmanifest)");

    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final Map<String, String> ELSEWHERE =
            Map.of("/lib/uplot.js", UPLOT + "uPlot.esm.js", "/lib/uplot.css", UPLOT + "uPlot.min.css");
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html",
            "js",
            "text/javascript",
            "css",
            "text/css",
            "svg",
            "image/svg+xml",
            "webmanifest",
            "application/manifest+json");

    private Pages() {}

    static void serve(Context request) {
        String path = request.path().equals("/") ? "/index.html" : request.path();
        Matcher match = PATH.matcher(path);
        try (InputStream file = match.matches()
                ? Pages.class.getResourceAsStream(ELSEWHERE.getOrDefault(path, "/dashboard" + path))
                : null) {
            if (file == null) {
                throw notFound(request);
            }
            request.contentType(TYPES.get(match.group(1)) + "; charset=utf-8").result(file.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Refusal notFound(Context request) {
        return new Refusal(
                404,
                "not-found",
                "There is no " + request.req().getMethod() + " " + RequestParser.quote(request.path()) + " here.");
    }
}
