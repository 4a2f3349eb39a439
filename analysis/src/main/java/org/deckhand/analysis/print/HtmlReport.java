package org.deckhand.analysis.print;

import java.time.LocalDate;
import java.util.List;
import org.deckhand.analysis.sheet.Check;
import org.deckhand.analysis.sheet.Sheet;
import org.deckhand.analysis.sheet.SheetEntry;
import org.deckhand.analysis.sheet.SheetSection;
import org.deckhand.report.Cell;
import org.deckhand.report.Page;
import org.deckhand.report.Tone;

/** Sheets as a report that stands alone: verdict first, numbered sections and figures, and its whole input at the end. */
public final class HtmlReport {
    /** What a reader needs to repeat the calculation. */
    public record Basis(String subject, String fileName, String input, String program, LocalDate date) {}

    private final Page page;
    private int figures;
    private int tables;

    private HtmlReport(Basis basis) {
        page = new Page(
                "Design calculations: " + basis.subject,
                "From " + basis.fileName + ", by " + basis.program + ", on " + basis.date);
    }

    public static String of(Basis basis, List<Sheet> sheets) {
        HtmlReport report = new HtmlReport(basis);
        report.summary(sheets);
        for (int i = 0; i < sheets.size(); i++) {
            report.device(i + 1, sheets.get(i));
        }
        return report.page
                .heading("input.file", "Appendix: the input, " + basis.fileName)
                .preformatted(basis.input)
                .html();
    }

    private void summary(List<Sheet> sheets) {
        block(Layout.verdict(sheets));
        page.table(
                "",
                List.of("Device", "Type", "Passed", "Failed", "Cautions", "Left out", "Result"),
                sheets.stream().map(HtmlReport::summaryRow).toList());
        Block.Grid exceptions = Layout.exceptions(sheets);
        if (!exceptions.rows().isEmpty()) {
            page.table("Failures and cautions", exceptions.headings(), exceptions.rows());
        }
        page.paragraph("Every figure is calculated from the input in the appendix; none is measured. x points forward,"
                        + " z up, and angles run anticlockwise from x. A margin is the distance from a value to its"
                        + " limit, and is negative on the wrong side. A caution marks good practice that is not met,"
                        + " and fails nothing.")
                .contents();
    }

    private static List<Cell> summaryRow(Sheet sheet) {
        List<Sheet> alone = List.of(sheet);
        String result = !sheet.passed() ? "FAIL" : Layout.count(alone, Check.Verdict.PASS) > 0 ? "PASS" : Notation.NONE;
        return List.of(
                Cell.text(sheet.device()).linkedTo(sheet.device()),
                Cell.text(sheet.kind()),
                count(Layout.count(alone, Check.Verdict.PASS)),
                count(Layout.count(alone, Check.Verdict.FAIL)),
                count(Layout.count(alone, Check.Verdict.CAUTION)),
                count(sheet.all(SheetEntry.Need.class).size()),
                Cell.text(result).toned(Layout.verdict(alone).tone()));
    }

    private static Cell count(long count) {
        return Cell.number(Long.toString(count));
    }

    private void device(int number, Sheet sheet) {
        page.heading(sheet.device(), number + ". " + sheet.device() + " (" + sheet.kind() + ")");
        List<SheetSection> sections = sheet.sections();
        for (int i = 0; i < sections.size(); i++) {
            page.subheading(
                    Layout.anchor(sheet, i),
                    number + "." + (i + 1) + " " + sections.get(i).title());
            Layout.of(sections.get(i)).forEach(this::block);
        }
    }

    private void block(Block block) {
        if (block instanceof Block.Prose prose && prose.tone() == Tone.PLAIN) {
            page.paragraph(prose.text());
        } else if (block instanceof Block.Prose prose) {
            page.callout(prose.tone(), prose.text());
        } else if (block instanceof Block.Grid grid) {
            String caption = grid.caption().isEmpty() ? "" : "Table " + ++tables + ". " + grid.caption();
            page.table(caption, grid.headings(), grid.rows());
        } else if (block instanceof Block.Picture picture) {
            String stop = picture.caption().endsWith(".") ? "" : ".";
            page.figure("Figure " + ++figures + ". " + picture.caption() + stop, picture.figure());
        }
    }
}
