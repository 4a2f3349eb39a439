package org.deckhand.analysis.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deckhand.mechanics.Units.RPM;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.deckhand.analysis.sheet.Check;
import org.deckhand.analysis.sheet.Check.Verdict;
import org.deckhand.analysis.sheet.Sheet;
import org.junit.jupiter.api.Test;

class SheetPrintingTest {
    private final Sheet sheet = new Sheet("gear", "test");

    @Test
    void showsValueLimitAndMarginInTheKeysUnit() {
        sheet.section("Loads")
                .check(Check.atMost("supply_bar", "Pressure", 150e5, 125e5).otherwise("use a larger bore."))
                .check(Check.atLeast("pin_n", "Pin", 1_200_000, 1_000_000))
                .check(Check.outside("critical_rpm", "Critical", 125 * RPM, 80 * RPM, 120 * RPM));
        assertThat(TextReport.of(List.of(sheet)).replaceAll(" +", " "))
                .contains("Pressure 150 ≤ 125 -25 bar -20.0 FAIL", "Pressure: use a larger bore.")
                .contains("Pin 1200.0 ≥ 1000 200.0 kN 20.0 PASS")
                .contains("Critical 125 not 80 to 120 5 rpm 4.2 PASS")
                .endsWith("FAILED: 1 of 3 checks.\n");
    }

    @Test
    void aValueThatIsNoNumberFailsEveryKindOfCheck() {
        double none = Double.NaN;
        assertThat(List.of(
                        Check.atMost("x", "", none, 1),
                        Check.atLeast("x", "", none, 1),
                        Check.above("x", "", none, 1),
                        Check.outside("x", "", none, 1, 2)))
                .extracting(Check::verdict)
                .containsOnly(Verdict.FAIL);
    }

    @Test
    void aValueOnItsLimitPassesUnlessItMustBeAbove() {
        assertThat(Check.atLeast("x", "", 0.3, 0.1 + 0.2).verdict()).isEqualTo(Verdict.PASS);
        assertThat(Check.above("x", "", 0, 0).verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void missedAdviceIsReportedAndFailsNothing() {
        sheet.section("Style")
                .check(Check.atLeast("angle_deg", "Angle", 0.1, 0.7).asAdvice());
        assertThat(sheet.passed()).isTrue();
        assertThat(TextReport.of(List.of(sheet))).contains("CAUTION", "1 caution");
    }

    @Test
    void jsonConvertsByTheLongestEndingAndHasNullForNone() throws Exception {
        sheet.section("Values")
                .value("stroke_mm", "", 0.4596)
                .value("speed_m_min", "", 0.65)
                .value("balance_deg", "", Double.NaN)
                .numbers("natural_rad_s", 90.14, 630.73)
                .needs("whirling", "masses");
        JsonNode gear =
                new ObjectMapper().readTree(JsonReport.of(List.of(sheet))).get("gear");
        assertThat(gear.get("stroke_mm").asDouble()).isEqualTo(459.6);
        assertThat(gear.get("speed_m_min").asDouble()).isEqualTo(39);
        assertThat(gear.get("balance_deg").isNull()).isTrue();
        assertThat(gear.get("natural_rad_s")).hasToString("[90.14,630.73]");
        assertThat(gear.at("/needs/0/needs").asText()).isEqualTo("masses");
    }
}
