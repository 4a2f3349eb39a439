package org.deckhand.controller.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.DisplayUnits;
import org.deckhand.protocol.Measure;
import org.deckhand.protocol.Unit;
import org.deckhand.protocol.UnitFamily;
import org.junit.jupiter.api.Test;

/** Neither mechanics nor a browser can read the table of units, so what they repeat of it is held to it here. */
class UnitTableTest {
    @Test
    void theConstantsOfMechanicsAreTheTablesToTheLastBit() {
        Map.ofEntries(
                        Map.entry(Unit.GRAVITY, Units.G),
                        Map.entry(Unit.MILLIMETRE, Units.MM),
                        Map.entry(Unit.DEGREE, Units.DEGREE),
                        Map.entry(Unit.MILLIRADIAN, Units.MRAD),
                        Map.entry(Unit.KNOT, Units.KNOT),
                        Map.entry(Unit.METRE_PER_MINUTE, Units.METRE_PER_MINUTE),
                        Map.entry(Unit.RPM, Units.RPM),
                        Map.entry(Unit.BAR, Units.BAR),
                        Map.entry(Unit.MEGAPASCAL, Units.MPA),
                        Map.entry(Unit.GIGAPASCAL, Units.GPA),
                        Map.entry(Unit.KILOWATT, Units.KILOWATT),
                        Map.entry(Unit.LITRE, Units.LITRE),
                        Map.entry(Unit.LITRE_PER_MINUTE, Units.LITRE_PER_MINUTE))
                .forEach((unit, constant) ->
                        assertThat(unit.toSi(1)).as(unit.name()).isEqualTo(constant));
    }

    @Test
    void theDashboardHasTheEndingsAndSymbolsOfTelemetry() throws IOException {
        try (InputStream script = Objects.requireNonNull(getClass().getResourceAsStream("/dashboard/js/units.js"))) {
            assertThat(Pattern.compile("\\['(\\w+)', '([^']+)', \\d]")
                            .matcher(new String(script.readAllBytes(), StandardCharsets.UTF_8))
                            .results()
                            .map(row -> row.group(1) + " " + row.group(2)))
                    .containsExactlyInAnyOrderElementsOf(Stream.of(Measure.values())
                            .map(measure -> measure.name().toLowerCase(Locale.ROOT) + " " + measure.symbol())
                            .toList());
        }
    }

    @Test
    void theDashboardGoesByFeetAsMessagesDo() throws IOException {
        try (InputStream script = Objects.requireNonNull(getClass().getResourceAsStream("/dashboard/js/units.js"))) {
            assertThat(Pattern.compile("(\\w+): \\['(\\w+)', '([^']+)', ([\\d.]+), \\d]")
                            .matcher(new String(script.readAllBytes(), StandardCharsets.UTF_8))
                            .results())
                    .hasSize(5)
                    .allSatisfy(row -> {
                        Unit metric = UnitFamily.ofKey("any_" + row.group(1));
                        Unit shown = DisplayUnits.FEET.shownAs(metric);
                        assertThat(List.of(row.group(2), row.group(3))).containsExactly(shown.ending(), shown.symbol());
                        assertThat(Double.parseDouble(row.group(4))).isCloseTo(shown.to(metric, 1), within(1e-9));
                    });
        }
    }

    @Test
    void anEndingMeansWhatItsReaderTakesItFor() {
        assertThat(Unit.profileFactor("top_rpm")).hasValue(Math.PI / 30);
        assertThat(Measure.RPM.si(60)).isEqualTo(1);

        assertThat(Unit.profileFactor("rate_hz")).isEmpty();
        assertThat(Unit.of("whirl_hz").toSi(1)).isEqualTo(2 * Math.PI);

        assertThat(Unit.profileFactor("starts_per_min")).hasValue(1.0 / 60);
        assertThat(Unit.of("whirl_per_min").toSi(1)).isEqualTo(Math.PI / 30);

        assertThat(Unit.profileFactor("life_h")).hasValue(3600);
        assertThat(Unit.of("pin_h")).isEqualTo(Unit.NONE);
    }
}
