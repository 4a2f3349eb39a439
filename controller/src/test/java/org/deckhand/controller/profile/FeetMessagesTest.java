package org.deckhand.controller.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Reason;
import org.deckhand.protocol.DisplayUnits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeetMessagesTest {
    private record Made(String code, String template) implements Reason {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {seen} m is out, and {limit} m can go.   | 50.0 ft is out, and 100.0 ft can go.
            it is {seen} m deep (least {limit}).     | it is 50.0 ft deep (least 100.0).
            a scope of {limit}. Give {seen} m more.  | a scope of 30.5. Give 50.0 ft more.
            {seen:0} m in {limit:0} s                | 50 ft in 30 s
            at {seen:0} mm                           | at 0.6 in
            {seen} kn (limit {limit}), {seen} min    | 15.2 kn (limit 30.5), 15.2 min
            {subject} moved over 2 m. Give rode_m.   | 3 m mark moved over 7 ft. Give rode_ft.
            send more_m={seen}                       | send more_m=15.2
            """)
    void putsEachLengthIntoFeetAndNothingElse(String template, String message) {
        assertThat(new Finding(new Made("made", template), "3 m mark", 15.24, 30.48).message(DisplayUnits.FEET))
                .isEqualTo(message);
    }

    @Test
    void noMessageOfAnyBuiltInDeviceSpeaksOfMetres() {
        List<String> messages = Stream.concat(
                        Stream.<Reason>of(CommonReason.values()),
                        BuiltInProfiles.NAMES.stream()
                                .flatMap(name -> Profile.load(name).boat().gear().stream())
                                .flatMap(gear -> gear.spec().reasons().stream()))
                .distinct()
                .map(reason -> new Finding(reason, "it", 1, 2).message(DisplayUnits.FEET))
                .toList();

        assertThat(messages).anyMatch(message -> message.contains("3.3 ft"));
        assertThat(messages).noneMatch(message -> message.matches(".*(\\d (m|mm|cm|kg|kgf|k?N)\\b|metre).*"));
    }
}
