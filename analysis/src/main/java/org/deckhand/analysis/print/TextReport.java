package org.deckhand.analysis.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.deckhand.analysis.sheet.Sheet;
import org.deckhand.analysis.sheet.SheetSection;
import org.deckhand.report.Cell;

/** Sheets as plain tables. The verdict comes last, where a terminal leaves it in view. */
public final class TextReport {
    private static final int PROSE_COLUMNS = 100;
    private static final int HEADING_COLUMNS = 10;
    private static final String INDENT = "  ";

    private final StringBuilder out = new StringBuilder();

    private TextReport() {}

    public static String of(List<Sheet> sheets) {
        TextReport report = new TextReport();
        for (Sheet sheet : sheets) {
            report.heading(sheet.device() + " (" + sheet.kind() + ")", "=");
            for (SheetSection section : sheet.sections()) {
                report.heading(section.title(), "-");
                Layout.of(section).forEach(report::block);
            }
        }
        report.heading("Result", "=");
        report.block(Layout.exceptions(sheets));
        return report.out + Layout.verdict(sheets).text() + "\n";
    }

    private void heading(String text, String rule) {
        out.append(text).append('\n').append(rule.repeat(text.length())).append("\n\n");
    }

    private void block(Block block) {
        if (block instanceof Block.Prose prose) {
            prose(prose.text());
            out.append('\n');
        } else if (block instanceof Block.Grid grid && !grid.rows().isEmpty()) {
            prose(grid.caption());
            grid(grid);
            out.append('\n');
        }
    }

    private void prose(String text) {
        wrapped(text, PROSE_COLUMNS)
                .forEach(line -> out.append(INDENT).append(line).append('\n'));
    }

    private void grid(Block.Grid grid) {
        int columns = grid.headings().size();
        int[] widths = new int[columns];
        List<List<String>> headings = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            for (List<Cell> row : grid.rows()) {
                widths[column] = Math.max(widths[column], row.get(column).text().length());
            }
            headings.add(wrapped(grid.headings().get(column), Math.max(HEADING_COLUMNS, widths[column])));
            for (String line : headings.get(column)) {
                widths[column] = Math.max(widths[column], line.length());
            }
        }
        List<Cell> first = grid.rows().get(0);
        for (int above = headings.stream().mapToInt(List::size).max().orElse(0); above > 0; above--) {
            int fromBottom = above;
            line(widths, first, column -> {
                List<String> lines = headings.get(column);
                return fromBottom > lines.size() ? "" : lines.get(lines.size() - fromBottom);
            });
        }
        line(widths, first, column -> "-".repeat(widths[column]));
        grid.rows().forEach(row -> line(widths, row, column -> row.get(column).text()));
    }

    private void line(int[] widths, List<Cell> alignedAs, IntFunction<String> texts) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String text = texts.apply(column).replaceAll("\\p{Cc}", "?");
            String gap = " ".repeat(widths[column] - text.length());
            line.append(INDENT).append(alignedAs.get(column).numeric() ? gap + text : text + gap);
        }
        out.append(line.toString().stripTrailing()).append('\n');
    }

    private static List<String> wrapped(String text, int width) {
        List<String> lines = new ArrayList<>();
        for (String word : text.isEmpty() ? new String[0] : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + word.length() < width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }
}
