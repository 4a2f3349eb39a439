package org.deckhand.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.deckhand.mechanics.linkage.Vec;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ReportTest {
    private static final String HOSTILE = "\"'><script>alert(1)</script>%s&";

    private static Document parse(Figure figure) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(figure.svg())));
    }

    @Test
    void textStaysTextWhereverItGoes() {
        double[] two = {0, 1};
        Page page = new Page(HOSTILE, HOSTILE).contents();
        page.heading(HOSTILE, HOSTILE)
                .paragraph(HOSTILE)
                .callout(Tone.BAD, HOSTILE)
                .preformatted(HOSTILE)
                .folded(HOSTILE, true, () -> page.paragraph(HOSTILE))
                .table(
                        HOSTILE,
                        List.of(HOSTILE),
                        List.of(List.of(Cell.text(HOSTILE).linkedTo(HOSTILE))))
                .figure(
                        HOSTILE,
                        new Plot(HOSTILE, HOSTILE)
                                .line(HOSTILE, two, two)
                                .band(HOSTILE, 0, 1)
                                .limit(HOSTILE, 1)
                                .failure(HOSTILE, 1))
                .figure("", new Timeline(0, 1).span(HOSTILE, HOSTILE, 0, 1, Tone.PLAIN))
                .figure("", new Drawing(HOSTILE).label(HOSTILE, Vec.ZERO, 0, 0));
        assertThat(page.html())
                .doesNotContain("<script", "\"'>")
                .contains("<h1>&quot;&#39;&gt;&lt;script&gt;alert(1)&lt;/script&gt;%s&amp;</h1>");
    }

    @Test
    void thinsALongSeriesButKeepsASpikeOfOneSample() {
        double[] time = IntStream.range(0, 500_000).asDoubleStream().toArray();
        double[] load = IntStream.range(0, time.length).mapToDouble(Math::sin).toArray();
        load[123_457] = 900;
        load[400_001] = -700;
        load[250_003] = Double.NaN;
        Curve series = new Curve("", Curve.Style.LINE, time, load);
        assertThat(series.ys().boxed().toList()).hasSizeLessThan(4000).contains(900.0, -700.0, Double.NaN);
        assertThat(series.xs().toArray()).isSorted().startsWith(0).endsWith(499_999);
    }

    @Test
    void ticksAreRoundNumbers() {
        assertThat(Axis.across(-0.13, 0.72).ticks().stream().map(Axis::label))
                .containsExactly("−0.1", "0", "0.1", "0.2", "0.3", "0.4", "0.5", "0.6", "0.7");
    }

    @Test
    void drawsEmptyFlatAndBrokenData() throws Exception {
        double[] x = {0, 1, 2};
        List<Figure> figures = List.of(
                new Plot("x", "y").line("none", new double[0], new double[0]),
                new Plot("x", "y").line("flat", x, new double[] {5, 5, 5}),
                new Plot("x", "y").line("broken", x, new double[] {1, Double.NaN, Double.POSITIVE_INFINITY}),
                new Timeline(0, 0),
                new Drawing("empty"));
        for (Figure figure : figures) {
            assertThat(figure.svg()).doesNotContain("NaN", "Infinity");
            assertThat(parse(figure).getElementsByTagName("text").getLength()).isPositive();
        }
    }

    @Test
    void seriesDifferInMoreThanColour() {
        assertThat(IntStream.range(0, 8).mapToObj(ink -> Ink.line(ink).replaceAll("#\\w+", "")))
                .doesNotHaveDuplicates();
    }

    @Test
    void aDrawingHasOneScaleAndZUp() throws Exception {
        NodeList pins =
                parse(new Drawing("").joint(Vec.ZERO).joint(new Vec(3, 1))).getElementsByTagName("circle");
        double right = attribute(pins, 1, "cx") - attribute(pins, 0, "cx");
        double up = attribute(pins, 0, "cy") - attribute(pins, 1, "cy");
        assertThat(right / up).isCloseTo(3, within(0.01));
    }

    private static double attribute(NodeList nodes, int index, String name) {
        return Double.parseDouble(((Element) nodes.item(index)).getAttribute(name));
    }
}
