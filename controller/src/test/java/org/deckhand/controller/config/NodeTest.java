package org.deckhand.controller.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NodeTest {
    private enum Medium {
        AIR,
        GEAR_OIL
    }

    private static <T> T value(String written, Function<Node, T> reader) {
        return Document.read("boat.yaml", "key: " + written, root -> reader.apply(root.get("key")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,33|0.33",
                "\"0,33\"|0.33",
                "\" 12 \"|12",
                "0,500|0.5",
                "1234,567|1234.567",
                "010|10",
                "0x20|32",
                "1.0e+7|1e7",
                "1e7|1e7",
                "\u22125|-5",
                "+.5|0.5",
                "1.500|1.5"
            })
    void readsNumbersAsPeopleWriteThem(String written, double meant) {
        assertThat(value(written, Node::number)).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,500|Write 1.5 or 1500",
                "1.500,5|thousands separators",
                "1 500|thousands separators",
                ".nan|must be finite",
                "-Infinity|must be finite",
                "1e999|too large",
                "80 m|Write it with no unit",
                "20h|write 0x20, which is 32",
                "12d|must be a number",
                "1:30|must be a number",
                "~|has no value",
                "[1]|not a list"
            })
    void refusesANumberThatCouldBeMisread(String written, String cause) {
        assertThatThrownBy(() -> value(written, Node::number))
                .hasMessageStartingWith("boat.yaml:1: key ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "length_mm,0.001", "swing_deg,0.01745329", "supply_bar,1e5", "speed_kn,0.514444", "pull_kgf,9.80665",
        "design_rpm,0.10471976", "flow_l_min,1.666667e-5", "speed_m_min,0.01666667", "youngs_gpa,1e9", "idle_min,60",
        "delay_ms,0.001", "speed_m_s,1", "stiffness_n_mm,1000", "pin_a_mm,0.001", "leak_l_min_per_bar,1.666667e-10",
        "polar_kg_m2,1", "oil_c,1", "percent,0.01", "min,1"
    })
    void convertsByTheUnitThatEndsTheKey(String key, double factor) {
        double si =
                Document.read("boat.yaml", key + ": 1", root -> root.get(key).si());
        assertThat(si).isCloseTo(factor, withinPercentage(0.001));
    }

    @Test
    void convertsFallbacksItemsAndCoordinatesByTheSameUnit() {
        List<Double> found = Document.read(
                "boat.yaml",
                "at_mm: [500]\npivot_mm: {x: 250}",
                root -> List.of(
                        root.get("at_mm").items().get(0).si(),
                        root.get("pivot_mm").get("x").si(),
                        root.section("limits").get("slack_mm", 125).si()));
        assertThat(found).containsExactly(0.5, 0.25, 0.125);
    }

    @ParameterizedTest
    @CsvSource({"yes,true", "No,false", "TRUE,true", "ｏｆｆ,false", "off,false", "'\"false\"',false"})
    void readsYesAndNo(String written, boolean meant) {
        assertThat(value(written, Node::bool)).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "length_m|length_ft: 200|60.96",
                "length_m|Length_FT: 200|60.96",
                "length_m|length_m: 200 ft|60.96",
                "length_m|length_ft: 60 m|60",
                "pulse_m|pulse_in: 12|0.3048",
                "pulse_m|pulse_mm: 330|0.33",
                "size_mm|size_in: 5/16|7.9375",
                "height_m|height_ft: 5' 6\"|1.6764",
                "mass_kg|mass_lb: 35|15.87573295",
                "holding_kgf|holding_lb: 1000|453.59237",
                "force_n|force_n: 8 kN|8000",
                "mass_kg_m|mass_lb_ft: 1|1.48816394357",
                "speed_m_min|speed_ft_min: 100|30.48",
                "rated_w|rated_w: 1kW|1000",
                "idle_s|idle_s: 2 min|120",
                "idle_s|idle_min: 2|120",
                "rated_v|rated_v: 12V|12"
            })
    void givesANumberInTheUnitThatWasAskedFor(String asked, String written, double meant) {
        double read =
                Document.read("boat.yaml", written, root -> root.get(asked, 1).number());
        assertThat(read).isEqualTo(meant);
    }

    @Test
    void convertsItemsAndCoordinatesUnderAKeyInInches() {
        List<Double> found = Document.read(
                "boat.yaml",
                "at_ft: [10]\npivot_in: {x: 10}",
                root -> List.of(
                        root.get("at_mm").items().get(0).si(),
                        root.get("pivot_mm").get("x").si(),
                        root.get("pivot_mm").get("y", 125).si()));
        assertThat(found).containsExactly(3.048, 0.254, 0.125);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "length_m|{length_m: 60, length_ft: 200}|has both \"length_m\" and \"length_ft\"",
                "length_m|length_ft: 20|length_ft must be from 32.81 to 3280 ft, not 20 ft.",
                "length_m|length_m: 20 ft|length_m must be from 32.81 to 3280 ft, not 20 ft.",
                "length_m|length_m: 20 lb|The units known here are: m, cm, mm",
                "length_mm|length_mm: 1.000|not a thousands separator: write 1000",
                "rated_w|rated_w: 1.700|1.7 W is implausible. A point is a decimal point, not a thousands separator",
                "holding_kgf|holding_kgf: 1.000|1 kgf is implausible",
                "damping_ns_m|damping_ns_ft: 20|has no key",
                "stiffness_n_m|stiffness_n_m: 200 ft|The units known here are: N/m."
            })
    void refusesInTheUnitThatWasTyped(String asked, String written, String cause) {
        assertThatThrownBy(() -> Document.read(
                        "boat.yaml", written, root -> root.get(asked, 10).between(10, 1000)))
                .hasMessageContaining(cause);
    }

    @Test
    void keepsNoAsTextWhereTextIsWanted() {
        assertThat(value("no", Node::text)).isEqualTo("no");
    }

    @Test
    void ignoresLetterCaseAlsoInTurkey() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Medium medium = Document.read(
                    "boat.yaml", "IN: GEAR-OIL", root -> root.get("in").choice(Medium.class));
            assertThat(medium).isEqualTo(Medium.GEAR_OIL);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void saysWhatAValueMustBe() {
        assertThatThrownBy(() -> value("ari", node -> node.choice(Medium.class)))
                .hasMessageEndingWith("\"air\"?");
        assertThatThrownBy(() -> value("2.5", node -> node.integer(0, 9)))
                .hasMessageEndingWith("whole number, not 2.5.");
        assertThatThrownBy(() -> value("10", node -> node.integer(0, 9))).hasMessageEndingWith("from 0 to 9, not 10.");
        assertThatThrownBy(() -> value("0", Node::positive)).hasMessageEndingWith("above 0, not 0.");
        assertThatThrownBy(() -> value("-1", Node::nonNegative)).hasMessageEndingWith("0 or more, not -1.");
        assertThatThrownBy(() -> value("maybe", Node::bool)).hasMessageContaining("yes or no");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a/b", "a+b", "'#'", "..", "a b", "a.b", "-a", "''"})
    void refusesANameThatWouldChangeATopicOrPath(String written) {
        assertThatThrownBy(() -> value(written, Node::name)).hasMessageContaining("cannot use the name");
    }

    @Test
    void spellsAnAccentOneWay() {
        assertThat(value("Ame\u0301lie", Node::name)).isEqualTo("Am\u00E9lie");
    }
}
