package org.deckhand.analysis.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.deckhand.testing.GeneratedDoc;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ValidationTest {
    private static final String HEAD = """
            # Validation

            Our results beside the reference values. *Published* values come with the three reference designs, *derived*
            ones are from a separate calculation on their data, and the rest are textbook cases. None was measured on a machine.

            `ValidationTest` calculates this page and fails if it is out of date. Each value must agree within 0.1 % or to the
            digits given, and a stress within 1 %, unless its row says otherwise. A difference with no reason is within that
            tolerance. The bow roller's and thruster's values are read from the JSON of `deckhand analyse`.

            | quantity | reference | source | ours | difference, % | reason |
            | --- | ---: | --- | ---: | ---: | --- |
            """;

    private record Group(String name, List<Reference> rows) {}

    private static final List<Group> GROUPS = List.of(
            new Group("Bow roller", GearReferences.bowRoller()),
            new Group("Thruster", GearReferences.thruster()),
            new Group("Shaft line", ShaftReferences.rows()));

    @TestFactory
    Stream<DynamicTest> reproducesEveryReferenceValue() {
        return GROUPS.stream()
                .flatMap(group -> group.rows.stream())
                .filter(row -> Double.isFinite(row.tolerance()))
                .map(row -> dynamicTest(
                        row.quantity(),
                        () -> assertThat(row.ours())
                                .as(row.quantity())
                                .isCloseTo(row.expected(), within(row.tolerance()))));
    }

    @Test
    void theDocumentHoldsWhatIsCalculated() throws IOException {
        StringBuilder page = new StringBuilder(HEAD);
        for (Group group : GROUPS) {
            page.append("| **" + group.name + "** | | | | | |\n");
            group.rows.forEach(row -> page.append(line(row)));
        }
        GeneratedDoc.check("docs/validation.md", page.toString());
    }

    private static String line(Reference row) {
        String ours = fixed(row.ours(), new BigDecimal(row.reference()).scale() + 1);
        String difference = row.expected() == 0 ? "" : fixed(100 * (row.ours() / row.expected() - 1), 2);
        return "| " + String.join(" | ", row.quantity(), row.reference(), row.source(), ours, difference, row.reason())
                + " |\n";
    }

    private static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
