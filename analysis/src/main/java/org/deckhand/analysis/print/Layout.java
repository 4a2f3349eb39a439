package org.deckhand.analysis.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deckhand.analysis.sheet.Check;
import org.deckhand.analysis.sheet.Sheet;
import org.deckhand.analysis.sheet.SheetEntry;
import org.deckhand.analysis.sheet.SheetSection;
import org.deckhand.analysis.sheet.Table;
import org.deckhand.report.Cell;
import org.deckhand.report.Tone;

/** Sets every section out in one order: method, values, tables and figures, checks, and what is missing. */
final class Layout {
    private static final List<String> CHECK_HEADINGS =
            List.of("Check", "Value", "Limit", "Margin", "Unit", "Margin, %", "Result");

    private Layout() {}

    static List<Block> of(SheetSection section) {
        List<Block> notes = new ArrayList<>();
        List<List<Cell>> values = new ArrayList<>();
        List<Block> exhibits = new ArrayList<>();
        for (SheetEntry entry : section.entries()) {
            if (entry instanceof SheetEntry.Note note) {
                notes.add(new Block.Prose(Tone.PLAIN, note.text()));
            } else if (entry instanceof SheetEntry.Value value) {
                Notation notation = Notation.of(value.key(), List.of(value.si()));
                values.add(valueRow(value.label(), notation.trimmed(value.si()), notation.symbol()));
            } else if (entry instanceof SheetEntry.Word word) {
                values.add(valueRow(word.label(), word.word(), ""));
            } else if (entry instanceof Table table && table.rows() > 0) {
                exhibits.add(grid(table));
            } else if (entry instanceof SheetEntry.Picture picture) {
                exhibits.add(new Block.Picture(picture.caption(), picture.figure()));
            }
        }
        List<Block> blocks = new ArrayList<>(notes);
        if (!values.isEmpty()) {
            blocks.add(new Block.Grid("", List.of("Quantity", "Value", "Unit"), values));
        }
        blocks.addAll(exhibits);
        List<Check> checks = section.all(Check.class);
        if (!checks.isEmpty()) {
            blocks.add(new Block.Grid(
                    "",
                    CHECK_HEADINGS,
                    checks.stream().map(check -> checkRow(check, checks)).toList()));
        }
        missed(checks).stream()
                .filter(check -> !check.remedy().isEmpty())
                .forEach(check -> blocks.add(new Block.Prose(tone(check), check.label() + ": " + check.remedy())));
        for (SheetEntry.Need need : section.all(SheetEntry.Need.class)) {
            blocks.add(new Block.Prose(
                    Tone.WARN, "Not worked out: " + need.calculation() + ". It needs " + need.profileKeys() + "."));
        }
        return blocks;
    }

    /** Each failure and caution, linked to its section. */
    static Block.Grid exceptions(List<Sheet> sheets) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Sheet sheet : sheets) {
            for (int i = 0; i < sheet.sections().size(); i++) {
                List<Check> checks = sheet.sections().get(i).all(Check.class);
                for (Check check : missed(checks)) {
                    List<Cell> row = new ArrayList<>(checkRow(check, checks));
                    row.set(0, Cell.text(sheet.device() + ": " + check.label()).linkedTo(anchor(sheet, i)));
                    rows.add(row);
                }
            }
        }
        return new Block.Grid("", CHECK_HEADINGS, rows);
    }

    static String anchor(Sheet sheet, int section) {
        return sheet.device() + "." + (section + 1);
    }

    static long count(List<Sheet> sheets, Check.Verdict verdict) {
        return sheets.stream()
                .flatMap(sheet -> sheet.all(Check.class).stream())
                .filter(check -> check.verdict() == verdict)
                .count();
    }

    static Block.Prose verdict(List<Sheet> sheets) {
        long passed = count(sheets, Check.Verdict.PASS);
        long cautions = count(sheets, Check.Verdict.CAUTION);
        long failed = count(sheets, Check.Verdict.FAIL);
        long undone = sheets.stream()
                .mapToLong(sheet -> sheet.all(SheetEntry.Need.class).size())
                .sum();
        String text = (failed > 0 ? "FAILED: " + failed + " of " : passed > 0 ? "PASSED: " + passed + " of " : "")
                + counted(passed + failed, "check") + "."
                + (cautions > 0 ? " " + counted(cautions, "caution") + ", where good practice is not met." : "")
                + (undone > 0 ? " " + counted(undone, "calculation") + " left out for want of data." : "");
        return new Block.Prose(failed > 0 ? Tone.BAD : passed > 0 ? Tone.GOOD : Tone.WARN, text);
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static List<Check> missed(List<Check> checks) {
        return checks.stream()
                .filter(check -> check.verdict() != Check.Verdict.PASS)
                .toList();
    }

    private static List<Cell> valueRow(String label, String value, String unit) {
        return List.of(Cell.text(label), Cell.number(value), Cell.text(unit));
    }

    /** Checks of one quantity, such as every support's load, are written alike so that they can be compared. */
    private static List<Cell> checkRow(Check check, List<Check> beside) {
        Notation notation = Notation.of(
                check.key(),
                beside.stream()
                        .filter(other -> other.key().equals(check.key()))
                        .flatMap(other -> Stream.of(other.value(), other.low(), other.high()))
                        .toList());
        String low = notation.trimmed(check.low());
        String limit = switch (check.bound()) {
            case AT_MOST -> "≤ " + low;
            case AT_LEAST -> "≥ " + low;
            case ABOVE -> "> " + low;
            case OUTSIDE -> "not " + low + " to " + notation.trimmed(check.high());
        };
        return List.of(
                Cell.text(check.label()),
                Cell.number(notation.number(check.value())),
                Cell.number(limit),
                Cell.number(notation.number(check.margin())),
                Cell.text(notation.symbol()),
                Cell.number(Notation.fixed(100 * check.marginShare(), 1)),
                Cell.text(check.verdict().name()).toned(tone(check)));
    }

    private static Tone tone(Check check) {
        return switch (check.verdict()) {
            case PASS -> Tone.GOOD;
            case CAUTION -> Tone.WARN;
            case FAIL -> Tone.BAD;
        };
    }

    private static Block.Grid grid(Table table) {
        List<String> headings = new ArrayList<>();
        List<List<Cell>> columns = new ArrayList<>();
        for (Table.Column column : table.columns()) {
            Notation notation = Notation.of(column.key(), column.si());
            boolean bare = column.si().isEmpty() || notation.symbol().isEmpty();
            headings.add(bare ? column.heading() : column.heading() + ", " + notation.symbol());
            columns.add(
                    column.si().isEmpty()
                            ? column.words().stream().map(Cell::text).toList()
                            : column.si().stream()
                                    .map(notation::number)
                                    .map(Cell::number)
                                    .toList());
        }
        List<List<Cell>> rows = IntStream.range(0, table.rows())
                .mapToObj(row -> columns.stream().map(column -> column.get(row)).toList())
                .toList();
        return new Block.Grid(table.caption(), headings, rows);
    }
}
