package org.deckhand.controller.journal.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1+1", "@SUM(1)", "\t=1", "\r=1", " =1", "\uFEFF=1", "\uFF1D1", "\"=1"})
    void textNeverBeginsACellAsAFormulaWouldWhetherSplitAtCommasOrSemicolons(String text) {
        assertThat(row(text)).startsWith("\"'");
        assertThat(row("a;" + text)).startsWith("\"a;'");
    }

    @Test
    void aRowStaysOneLineAndNumbersStayNumbers() {
        assertThat(row("a,\"b\"\n=c", -1.5, 1e-7, 1e21, Double.NaN, null, "Åsa"))
                .isEqualTo("\"a,\"\"b\"\" =c\",-1.5,0.0000001,1000000000000000000000,,,\"Åsa\"\r\n");
    }

    private static String row(@Nullable Object... cells) {
        StringWriter text = new StringWriter();
        new Csv(new PrintWriter(text)).row(cells);
        return text.toString();
    }
}
