package org.deckhand.controller.config;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

class CountingParserTest {
    private static void composeInOneMegabyte(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Document.LARGEST_BYTES);
        CountingParser parser =
                new CountingParser("big.yaml", new ParserImpl(new StreamReader(text), options), 1 << 20);
        new Composer(parser, new Resolver(), options).getSingleNode();
    }

    @Test
    void refusesWhatTheMemoryCannotHold() {
        assertThatThrownBy(() -> composeInOneMegabyte("- 1\n".repeat(3000)))
                .hasMessageContaining("has 3001 values, and the 1 MB of memory");
    }

    @Test
    void namesTheLimitWhereMoreMemoryWouldNotHelp() {
        assertThatThrownBy(() -> composeInOneMegabyte("- 1\n".repeat(Document.MOST_VALUES)))
                .hasMessageEndingWith("passes the limit of 2000000 values.");
    }
}
