package org.deckhand.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestParserTest {
    private static final RequestParser PARSER = new RequestParser(List.of(
            Action.of(
                    "deploy",
                    Action.Effect.SEQUENCE,
                    new Action.Parameter("rode_m", 1, 95, false),
                    new Action.Parameter("more_m", 0, 95, false)),
            Action.of("thrust", Action.Effect.HELD, new Action.Parameter("percent", -100, 100, true)),
            Action.of("stop", Action.Effect.STILL)));

    private static Request parse(String payload) {
        return PARSER.parse(payload.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void readsACommandWithItsIdAndExpiry() {
        assertThat(
                        parse(
                                "{'id':'a1','action':'deploy','rode_m':30,'override':true,'expires':'2026-06-01T08:00:00+02:00'}"))
                .isEqualTo(new Request.Valid(
                        "a1",
                        Command.of("deploy").with("rode_m", 30).overriding(),
                        Instant.parse("2026-06-01T06:00:00Z")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stop",
                " stop\n",
                "'stop'",
                "{'action':'stop'}",
                "{'Action':'STOP'}",
                "{'action':'stop','rode_m':'x','expires':7}"
            })
    void takesAStopHoweverItIsDressed(String payload) {
        assertThat(parse(payload))
                .isInstanceOfSatisfying(
                        Request.Valid.class,
                        valid -> assertThat(valid.command().action()).isEqualTo("stop"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'action':'deploy'                               | JSON
            {'action':'launch'}                              | launch
            {'rode_m':30}                                    | action
            {'action':'deploy','rode_m':96}                  | 95
            {'action':'deploy','rode_m':1e999}               | rode_m
            {'action':'deploy','rode_m':'thirty'}            | rode_m
            {'action':'deploy','rode':30}                    | rode_m
            {'action':'deploy','rode_m':5,'rode_m':90}       | rode_m
            {'action':'deploy','override':'no'}              | override
            {'action':'deploy','expires':'tomorrow'}         | ISO 8601
            {'action':'thrust'}                              | percent
            {'action':'deploy','rode_m':null}                | not null
            {'action':'deploy','rode_m':''}                  | must be a number
            {'action':'deploy','rode_m':true}                | must be a number
            {'action':'deploy','expires':null}               | ISO 8601
            {'action':'deploy','rode_m':5,'RODE_M':9}        | twice
            {'action':'deploy','rode_m':5,'rode_ft':90}      | twice, in two units
            {'action':'deploy','rode_ft':400}                | from 3.281 to 311.6 ft
            {'action':'deploy','rode_m':'400 ft'}            | from 3.281 to 311.6 ft
            {'action':'deploy','rode_ft':'+5'}               | or give more_ft
            {'action':'deploy','rode_m':'\\u00A0＋5'}         | or give more_m
            {'action':'deploy','rode_lb':5}                  | no argument
            """)
    void namesTheCauseOfARefusal(String payload, String cause) {
        assertThat(parse(payload))
                .isInstanceOfSatisfying(
                        Request.Invalid.class,
                        invalid -> assertThat(invalid.why()).contains(cause));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'rode_ft':60                         | rode_m | 18.288
            'Rode_M':'7,5'                       | rode_m | 7.5
            'rode_m':'60ft'                      | rode_m | 18.288
            'rode_ft':'20 m'                     | rode_m | 20
            'more_ft':'+10'                      | more_m | 3.048
            'rode_m':5,'id':null,'percent':null  | rode_m | 5
            """)
    void givesTheDeviceMetresHoweverALengthWasTyped(String fields, String key, double metres) {
        assertThat(parse("{'action':'deploy'," + fields + "}"))
                .isEqualTo(new Request.Valid(null, Command.of("deploy").with(key, metres), null));
    }

    @Test
    void keepsTheIdOfACommandThatItRefuses() {
        assertThat(parse("{'id':'a2','action':'deploy','rode_m':-1}").id()).isEqualTo("a2");
    }

    @Test
    void refusesAPayloadPastTheLimit() {
        assertThat(parse("{'action':'deploy'" + " ".repeat(RequestParser.MAX_BYTES) + "}"))
                .isInstanceOfSatisfying(
                        Request.Invalid.class,
                        invalid -> assertThat(invalid.why()).contains("4096"));
    }

    @Property(seed = "1")
    void neverPassesAValueOutOfRangeWhateverIsDamaged(@ForAll @Size(min = 2, max = 8) byte[] damage) {
        byte[] payload = "{\"id\":\"a\",\"action\":\"thrust\",\"percent\":-12.5}".getBytes(StandardCharsets.UTF_8);
        for (int i = 1; i < damage.length; i += 2) {
            payload[Math.floorMod(damage[i - 1], payload.length)] = damage[i];
        }
        Request request = PARSER.parse(payload);
        if (request instanceof Request.Valid valid) {
            assertThat(valid.command().argument("percent", Double.NaN)).isBetween(-100.0, 100.0);
        } else {
            assertThat(((Request.Invalid) request).why()).isNotBlank().doesNotContain("Exception");
        }
    }

    @Property(seed = "2")
    void refusesArbitraryBytesInOneShortLine(@ForAll byte[] payload) {
        assertThat(PARSER.parse(payload))
                .isInstanceOfSatisfying(
                        Request.Invalid.class,
                        invalid ->
                                assertThat(invalid.why()).hasSizeLessThan(400).doesNotContain("\n"));
    }
}
