package org.deckhand.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedNumberTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "7,5|METRE|METRE|7.5",
                "60|FOOT|METRE|18.288",
                "60ft|METRE|METRE|18.288",
                "60'|METRE|METRE|18.288",
                "60\u2019|METRE|METRE|18.288",
                "60 Feet|METRE|METRE|18.288",
                "60 ft.|METRE|METRE|18.288",
                "7,5 m|FOOT|METRE|7.5",
                "5 ft 6 in|METRE|FOOT|5.5",
                "5'6\"|METRE|FOOT|5.5",
                "5'-6|METRE|FOOT|5.5",
                "-5' 1 1/2\u201D|METRE|INCH|-61.5",
                "5/16 in|MILLIMETRE|MILLIMETRE|7.9375",
                "5/16\"|MILLIMETRE|MILLIMETRE|7.9375",
                "1-1/4|INCH|INCH|1.25",
                "12½ in|METRE|INCH|12.5",
                "35 lb|KILOGRAM|KILOGRAM|15.87573295",
                "35\u00A0lbs|KILOGRAM|POUND|35",
                "1kW|WATT|WATT|1000",
                "1,5 KW|WATT|WATT|1500",
                "1.500 kW|WATT|WATT|1500",
                "294.199|NEWTON|NEWTON|294.199",
                "1e3 m|METRE|METRE|1000",
                "20h|SECOND|HOUR|20",
                "5 %|PERCENT|PERCENT|5",
                "６０ｆｔ|METRE|FOOT|60",
                "+4|NONE|NONE|4"
            })
    void readsWhatAPersonMeans(String typed, Unit assumed, Unit wanted, double meant) {
        assertThat(TypedNumber.read(typed, assumed, "It").in(wanted)).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "abc|METRE|It must be a number, not \"abc\".",
                "``|METRE|must be a number",
                "7,|METRE|must be a number",
                "7 5|METRE|must be a number",
                "10-15 m|METRE|must be a number",
                "1,500 ft|METRE|Write 1.5 or 1500.",
                "1'000|METRE|thousands separators",
                "1 000 W|WATT|thousands separators",
                "1.700 W|KILOWATT|write 1700 if you mean that",
                "5 ft 14 in|METRE|fewer than 12 inches",
                "5 ft 6 cm|METRE|fewer than 12 inches",
                "5/16|MILLIMETRE|write 5/16 in",
                "11/4 in|MILLIMETRE|Put a space",
                "2 m|SECOND|s, ms, min, h",
                "80 °F|CELSIUS|°C",
                "5 m|NONE|no unit",
                "10²|METRE|must be a number",
                "5:1|NONE|must be a number"
            })
    void refusesWithTheCause(String typed, Unit assumed, String cause) {
        assertThatThrownBy(() -> TypedNumber.read(typed, assumed, "It"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    @Test
    void showsInTheBoatsUnits() {
        assertThat(DisplayUnits.METRES.show(18.288)).isEqualTo("18.3 m");
        assertThat(DisplayUnits.FEET.show(18.288)).isEqualTo("60.0 ft");
        assertThat(DisplayUnits.FEET.showSmall(0.3048)).isEqualTo("12.00 in");
        assertThat(DisplayUnits.FEET.showMass(15.876)).isEqualTo("35.0 lb");
    }
}
