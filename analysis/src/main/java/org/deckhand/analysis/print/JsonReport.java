package org.deckhand.analysis.print;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.deckhand.analysis.sheet.Check;
import org.deckhand.analysis.sheet.Sheet;
import org.deckhand.analysis.sheet.SheetEntry;
import org.deckhand.analysis.sheet.Table;
import org.deckhand.protocol.Unit;

/** Sheets as one JSON object, keyed by device. A number is in the unit that ends its key, or null if there is none. */
public final class JsonReport {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** Enough for any use, and few enough to drop the noise of unit conversion. */
    private static final MathContext DIGITS = new MathContext(12);

    private JsonReport() {}

    public static String of(List<Sheet> sheets) {
        ObjectNode root = NODES.objectNode();
        sheets.forEach(sheet -> root.set(sheet.device(), device(sheet)));
        try {
            return new ObjectMapper()
                            .writerWithDefaultPrettyPrinter()
                            .with(JsonWriteFeature.ESCAPE_NON_ASCII)
                            .writeValueAsString(root)
                    + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObjectNode device(Sheet sheet) {
        ObjectNode device = NODES.objectNode().put("type", sheet.kind()).put("passed", sheet.passed());
        sheet.all(SheetEntry.Value.class).forEach(value -> once(device, value.key(), number(value.key(), value.si())));
        sheet.all(SheetEntry.Word.class).forEach(word -> once(device, word.key(), NODES.textNode(word.word())));
        for (SheetEntry.Numbers numbers : sheet.all(SheetEntry.Numbers.class)) {
            ArrayNode list = NODES.arrayNode();
            numbers.si().forEach(si -> list.add(number(numbers.key(), si)));
            once(device, numbers.key(), list);
        }
        sheet.all(Table.class).forEach(table -> once(device, table.key(), rows(table)));

        ArrayNode checks = NODES.arrayNode();
        sheet.all(Check.class).forEach(check -> checks.add(check(check)));
        once(device, "checks", checks);
        ArrayNode needs = NODES.arrayNode();
        for (SheetEntry.Need need : sheet.all(SheetEntry.Need.class)) {
            needs.addObject().put("calculation", need.calculation()).put("needs", need.profileKeys());
        }
        once(device, "needs", needs);
        return device;
    }

    private static void once(ObjectNode device, String key, JsonNode value) {
        if (device.replace(key, value) != null) {
            throw new IllegalStateException("Two results share the key " + key);
        }
    }

    private static ArrayNode rows(Table table) {
        ArrayNode rows = NODES.arrayNode();
        for (int i = 0; i < table.rows(); i++) {
            ObjectNode row = rows.addObject();
            for (Table.Column column : table.columns()) {
                row.set(
                        column.key(),
                        column.si().isEmpty()
                                ? NODES.textNode(column.words().get(i))
                                : number(column.key(), column.si().get(i)));
            }
        }
        return rows;
    }

    private static ObjectNode check(Check check) {
        ObjectNode node = NODES.objectNode()
                .put("key", check.key())
                .put("label", check.label())
                .put("unit", Unit.of(check.key()).symbol());
        node.set("value", number(check.key(), check.value()));
        node.put("bound", kebab(check.bound()));
        node.set("limit", number(check.key(), check.limit()));
        if (check.bound() == Check.Bound.OUTSIDE) {
            node.putArray("band").add(number(check.key(), check.low())).add(number(check.key(), check.high()));
        }
        node.set("margin", number(check.key(), check.margin()));
        node.set("margin_percent", number("margin_percent", check.marginShare()));
        node.put("result", kebab(check.verdict()));
        if (check.verdict() != Check.Verdict.PASS && !check.remedy().isEmpty()) {
            node.put("remedy", check.remedy());
        }
        return node;
    }

    private static String kebab(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static JsonNode number(String key, double si) {
        double value = Unit.of(key).fromSi(si);
        return Double.isFinite(value)
                ? NODES.numberNode(new BigDecimal(value, DIGITS).doubleValue())
                : NODES.nullNode();
    }
}
