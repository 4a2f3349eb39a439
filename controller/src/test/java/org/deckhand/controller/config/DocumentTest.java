package org.deckhand.controller.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.assertj.core.api.AbstractThrowableAssert;
import org.deckhand.protocol.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTest {
    private static final String CHAIN = "devices:\n  anchor:\n    chain:\n      %s\n      %s\n";

    @TempDir
    Path folder;

    private static <T> T read(String text, Function<Node, T> reader) {
        return Document.read("boat.yaml", text, reader);
    }

    private static AbstractThrowableAssert<?, ? extends Throwable> refusal(String text, Function<Node, ?> reader) {
        return assertThatThrownBy(() -> read(text, reader)).isInstanceOf(BadInput.class);
    }

    private static Node chain(Node root) {
        return root.get("devices").get("anchor").get("chain");
    }

    @Test
    void namesTheLineAndNearestNameOfAMisspeltOptionalKey() {
        refusal(CHAIN.formatted("# spare", "lenght_m: 80"), root -> chain(root).get("length_m", 60))
                .hasMessage("boat.yaml:5: devices.anchor.chain has no key \"lenght_m\". Did you mean \"length_m\"?");
    }

    @Test
    void saysTheSameOfAMisspeltRequiredKey() {
        refusal(
                        CHAIN.formatted("lenght_m: 80", ""),
                        root -> chain(root).get("length_m").number())
                .hasMessage("boat.yaml:4: devices.anchor.chain has no key \"lenght_m\". Did you mean \"length_m\"?");
    }

    @Test
    void doesNotCallALegitimateNeighbourATypo() {
        refusal(
                        "pin_b_mm: 3",
                        root -> root.get("pin_a_mm").si() + root.get("pin_b_mm").si())
                .hasMessage("boat.yaml:1: the file needs the key \"pin_a_mm\".");
    }

    @Test
    void blamesTheAbsentKeyWhenItsStandInFailsACheck() {
        refusal("length_x: 80000", root -> root.get("length_m").between(1, 500))
                .hasMessage("boat.yaml:1: the file needs the key \"length_m\". Did you mean that by \"length_x\"?");
    }

    @Test
    void reportsTheEarliestUnknownKeyUnlessItsBlockIsIgnored() {
        String text = "a: {colour: red}\nb: {size: 2}\n";
        refusal(text, root -> root.get("b").has("x") || root.get("a").has("y")).hasMessageStartingWith("boat.yaml:1:");
        refusal(text, root -> {
                    root.get("a").ignore();
                    return root.get("b").has("x") || root.get("a").has("y");
                })
                .hasMessageStartingWith("boat.yaml:2: b has no key \"size\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a: 1\\nb: 2\\na: 3|:3: duplicate key \"a\", first given on line 1",
                "a: 1\\nA: 3|Letter case does not tell keys apart",
                "a:\\n\\tb: 1|:2: the line is indented with a tab",
                "a: 1\\n---\\na: 2|:3: a second YAML document",
                "a: {pulse_m: 0,33}|\"0,33\" looks like a number with a decimal comma",
                "a: [0,6, 3,0]|looks like a number with a decimal comma",
                "a: &x [*x]|an alias refers to the block that holds it",
                "a: *nowhere|:1: this is not valid YAML: found undefined alias",
                "a: !include b|YAML tags",
                "a: {b: 1\\nc: 2|opened on line 1",
                "a: 1\\nb 2\\nc: 3|:2: this is not valid YAML",
                "a: {<<: 3}|can only merge a mapping",
                "[a]: 1|a key must be a plain word",
                "b:1: 2|Put a space after the colon",
                "'# nothing'|the file is empty"
            })
    void namesTheCauseOfAMalformedFile(String text, String cause) {
        refusal(text.replace("\\n", "\n").replace("\\t", "\t"), root -> root.has("a"))
                .hasMessageContaining(cause);
    }

    @Test
    void readsCompactListsTabsBetweenWordsAndEmptyDocuments() {
        List<Double> numbers = read(
                "---\nreads:\t[30,130]\t# degrees\n\t\n---\n",
                root -> root.get("reads").items().stream().map(Node::number).toList());
        assertThat(numbers).containsExactly(30.0, 130.0);
    }

    @Test
    void letsAKeyOverrideWhatIsMerged() {
        String text = "port: &both {pin: 1, bus: 3}\nstarboard: {pin: 2, <<: *both}";
        List<Double> found = read(text, root -> {
            root.get("port").ignore();
            return List.of(
                    root.get("starboard").get("pin").number(),
                    root.get("starboard").get("bus").number());
        });
        assertThat(found).containsExactly(2.0, 3.0);
    }

    @Test
    void refusesAliasesThatMultiply() {
        StringBuilder text = new StringBuilder("l0: &l0 [x, x]\n");
        for (int level = 1; level < 30; level++) {
            text.append("l" + level + ": &l" + level + " [*l" + (level - 1) + ", *l" + (level - 1) + "]\n");
        }
        refusal(text.toString(), Node::entries).hasMessageContaining("limit of 2000000 values");
    }

    @Test
    void refusesDeepNestingAndHugeFiles() throws IOException {
        refusal("a: " + "[".repeat(100_000), Node::entries).hasMessageContaining("limit of 40 levels");
        Path huge = Files.write(folder.resolve("huge.yaml"), new byte[Document.LARGEST_BYTES + 1]);
        assertThatThrownBy(() -> Document.text(huge)).hasMessageContaining("The limit is 16 MB");
    }

    @Test
    void readsFiftyThousandSteps() {
        String text = "steps:\n" + "  - wait: {until: {anchor.state: stowed}, within_s: 20}\n".repeat(50_000);
        int steps = read(text, root -> root.get("steps").items().size());
        assertThat(steps).isEqualTo(50_000);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsAccentsInEveryEncodingWithWindowsLineEnds(String charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "# 20 \u00B0C \u2013 dry\r\nboat: Sj\u00F6stj\u00E4rna\r\n";
        Path file = Files.write(folder.resolve("boat.yaml"), text.getBytes(Charset.forName(charset)));
        String name = read(Document.text(file), root -> root.get("boat").name());
        assertThat(name).isEqualTo("Sj\u00F6stj\u00E4rna");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,\u042F\u043A\u043E\u0440\u044C", "GBK,\u6750\u8702", "x-windows-949,\uC120\uBC15"})
    void refusesAnotherScriptsCodePageRatherThanGarbleIt(String charset, String name) throws IOException {
        Path file = Files.write(
                folder.resolve("boat.yaml"), ("format: 1\nboat: " + name).getBytes(Charset.forName(charset)));
        assertThatThrownBy(() -> Document.text(file))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("boat.yaml:2: ", "code page", "Save it as UTF-8");
    }

    @Test
    void namesAMarkdownFenceAsTheCause() {
        assertThatThrownBy(() -> read(
                        "```yaml\nboat: demo\n```\n", root -> root.get("boat").name()))
                .hasMessageContainingAll(":1: ", "Markdown");
    }

    @Test
    void refusesAFileOfTwoEncodings() throws IOException {
        byte[] mixed = "boat: \u00C3\u00A5 # 20 \u00B0C".getBytes(StandardCharsets.ISO_8859_1);
        Path file = Files.write(folder.resolve("boat.yaml"), mixed);
        assertThatThrownBy(() -> Document.text(file)).hasMessageContaining("mixes UTF-8 with another encoding");
    }

    @Test
    void saysWhyAFileCannotBeOpened() {
        assertThatThrownBy(() -> Document.text(folder)).hasMessageContaining("this is a folder");
        assertThatThrownBy(() -> Document.text(folder.resolve("x.yaml"))).hasMessageContaining("no such file");
    }
}
