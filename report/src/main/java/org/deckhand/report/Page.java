package org.deckhand.report;

import static org.deckhand.report.Markup.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** An HTML page in one file, written from top to bottom. It takes plain text only, runs no script and fetches nothing. */
public final class Page {
    private final String title;
    private final String subtitle;
    private final StringBuilder body = new StringBuilder();
    private final StringBuilder contents = new StringBuilder();
    private int contentsAt = -1;

    public Page(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    /** {@code anchor} is the name by which a {@link Cell} links here. */
    public Page heading(String anchor, String text) {
        return heading("h2", anchor, text);
    }

    public Page subheading(String anchor, String text) {
        return heading("h3", anchor, text);
    }

    /** Lists, at this place, the headings that follow. */
    public Page contents() {
        contentsAt = body.length();
        contents.setLength(0);
        return this;
    }

    public Page paragraph(String text) {
        return element("p", "", text);
    }

    /** A paragraph that stands out. */
    public Page callout(Tone tone, String text) {
        return element("p", " class=\"callout " + tone.cssClass() + '"', text);
    }

    public Page preformatted(String text) {
        return element("pre", "", text);
    }

    /** Folds whatever {@code content} adds to this page under one line. */
    public Page folded(String summary, boolean open, Runnable content) {
        body.append(open ? "<details open>" : "<details>");
        element("summary", "", summary);
        content.run();
        body.append("</details>\n");
        return this;
    }

    /** The caption and the list of headings may be empty. A row of one cell is a heading for the rows under it. */
    public Page table(String caption, List<String> headings, List<List<Cell>> rows) {
        body.append("<div class=\"scroll\"><table>");
        if (!caption.isEmpty()) {
            element("caption", "", caption);
        }
        if (!headings.isEmpty()) {
            body.append("<thead><tr>");
            for (int column = 0; column < headings.size(); column++) {
                element("th", isNumeric(rows, column) ? " class=\"number\"" : "", headings.get(column));
            }
            body.append("</tr></thead>");
        }
        body.append("<tbody>\n");
        for (List<Cell> row : rows) {
            body.append("<tr>");
            if (row.size() == 1 && headings.size() > 1) {
                element(
                        "th",
                        " class=\"group\" colspan=\"" + headings.size() + '"',
                        row.get(0).text());
            } else {
                row.forEach(this::cell);
            }
            body.append("</tr>\n");
        }
        body.append("</tbody></table></div>\n");
        return this;
    }

    public Page figure(String caption, Figure figure) {
        body.append("<figure>").append(figure.svg());
        element("figcaption", "", caption);
        body.append("</figure>\n");
        return this;
    }

    public String html() {
        StringBuilder main = new StringBuilder(body);
        if (contentsAt >= 0) {
            main.insert(contentsAt, "<nav><ul>" + contents + "</ul></nav>\n");
        }
        return """
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>%1$s</title>
                <style>%3$s</style></head>
                <body><header><h1>%1$s</h1><p>%2$s</p></header>
                <main>%4$s</main></body></html>
                """.formatted(escape(title), escape(subtitle), styleSheet(), main);
    }

    private static boolean isNumeric(List<List<Cell>> rows, int column) {
        return rows.stream()
                .anyMatch(row -> column < row.size() && row.get(column).numeric());
    }

    private Page heading(String tag, String anchor, String text) {
        contents.append("<li class=\"" + tag + "\">" + link("#" + anchor, text) + "</li>");
        return element(tag, " id=\"" + escape(anchor) + '"', text);
    }

    private void cell(Cell cell) {
        body.append("<td class=\"" + cell.tone().cssClass() + (cell.numeric() ? " number\">" : "\">"))
                .append(cell.link().isEmpty() ? escape(cell.text()) : link(cell.link(), cell.text()))
                .append("</td>");
    }

    private static String link(String target, String text) {
        return "<a href=\"" + escape(target) + "\">" + escape(text) + "</a>";
    }

    private Page element(String tag, String attributes, String text) {
        body.append('<' + tag + attributes + '>' + escape(text) + "</" + tag + ">\n");
        return this;
    }

    private static String styleSheet() {
        try (InputStream css = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
