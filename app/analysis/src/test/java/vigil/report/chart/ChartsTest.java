package vigil.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Event;

class ChartsTest {
    private static final String MARKUP = "<b>&\"\u0001";

    @Test
    void everyChartIsWellFormedAndKeepsMarkupAsText() throws Exception {
        double[] values = {1, Double.NaN, 3};
        ColourScale colours = ColourScale.spanning(MARKUP, values);
        Axis names = Axis.categories(MARKUP, List.of(MARKUP, "b", "c"));
        Mediation.Arrow arrow = new Mediation.Arrow(MARKUP, false);
        for (Svg svg : List.of(
                new Plot(MARKUP, names, Axis.log(MARKUP))
                        .line(MARKUP, values, values, Ink.BLUE)
                        .band("", values, values, values, Ink.SKY)
                        .points("", values, values, Ink.GREEN)
                        .strip(1, values, Ink.PURPLE)
                        .interval(0, 1, Double.NaN)
                        .mark(1, 1, MARKUP)
                        .ruleAtY(2, MARKUP)
                        .svg(),
                new Plot(MARKUP, Axis.of(""), names)
                        .bars(values, Ink.BLUE)
                        .svg()
                        .markedSimulated(),
                new Plot(MARKUP, Axis.of(""), Axis.of("")).svg(),
                new HeatMap(MARKUP, names, names, new double[][] {values}, colours)
                        .numbered(value -> MARKUP)
                        .svg(),
                ScalpMap.of(MARKUP, List.of("Fz", "Cz", MARKUP), values, colours)
                        .svg(),
                new HeadNetwork(MARKUP, Sites.TEN_TWENTY)
                        .arrow(MARKUP, "Fz", "O1", 1, Ink.BLUE)
                        .svg(),
                new Traces(MARKUP, List.of(MARKUP), 2, 0)
                        .add(MARKUP, new float[][] {{1, Float.NaN, 2}}, Ink.BLACK)
                        .event(Event.at(1, MARKUP))
                        .svg(),
                new Mediation(MARKUP, MARKUP, MARKUP).svg(MARKUP, arrow, arrow, arrow, MARKUP))) {
            Document document = parse(svg);
            assertThat(document.getElementsByTagName("b").getLength()).isZero();
            assertThat(document.getElementsByTagName("title").item(0).getTextContent())
                    .isEqualTo("<b>&\" ");
            assertThat(svg.markup()).doesNotContain("NaN", "Infinity");
        }
    }

    @Test
    void barsAreInProportionToTheirValues() throws Exception {
        Svg svg = new Plot("", Axis.categories("", List.of("a", "b")), Axis.of(""))
                .bars(new double[] {2, 6}, Ink.BLUE)
                .svg();
        NodeList rectangles = parse(svg).getElementsByTagName("rect");
        assertThat(height(rectangles, 2) / height(rectangles, 1)).isCloseTo(3, within(0.01));
    }

    @Test
    void aSpikeSurvivesThinningAndAGapBreaksTheLine() {
        double[] x = IntStream.range(0, 100_000).mapToDouble(i -> i / 1000.0).toArray();
        double[] y = new double[x.length];
        y[50_500] = 77;
        y[70_000] = Double.NaN;
        String path = Outline.through(x, y).toString();
        assertThat(path).contains(" 77").hasSizeLessThan(1000);
        assertThat(path.chars().filter(c -> c == 'M').count()).isEqualTo(2);
    }

    @Property(tries = 200, seed = "1")
    void ticksAreDistinctAndInsideTheAxis(
            @ForAll @DoubleRange(min = -1e5, max = 1e5) double low, @ForAll @DoubleRange(max = 1e5) double extent) {
        Scale scale = Scale.fit(Axis.of(""), DoubleStream.of(low, low + extent), 0.05);
        assertThat(scale.ticks(6))
                .hasSizeBetween(2, 8)
                .allMatch(tick -> Math.abs(scale.share(tick.value()) - 0.5) < 0.501)
                .extracting(Scale.Tick::label)
                .doesNotHaveDuplicates();
    }

    @Test
    void aLeftPosteriorFocusIsDrawnAtTheLowerLeft() throws Exception {
        double[] values = Sites.TEN_TWENTY.stream()
                .mapToDouble(label -> label.equals("P3") ? 1 : 0)
                .toArray();
        Svg svg = ScalpMap.of("", Sites.TEN_TWENTY, values, ColourScale.spanning("", values))
                .svg();
        String address = ((Element) parse(svg).getElementsByTagName("image").item(0)).getAttribute("href");
        BufferedImage map = ImageIO.read(
                new ByteArrayInputStream(Base64.getDecoder().decode(address.substring(address.indexOf(',') + 1))));
        int near = map.getWidth() / 3;
        int far = map.getWidth() * 7 / 10;
        assertThat(red(map, near, far)).isLessThan(50);
        assertThat(List.of(red(map, far, far), red(map, near, near))).allMatch(red -> red > 220);
    }

    private static int red(BufferedImage image, int x, int y) {
        return (image.getRGB(x, y) >> 16) & 0xff;
    }

    private static double height(NodeList rectangles, int index) {
        return Double.parseDouble(((Element) rectangles.item(index)).getAttribute("height"));
    }

    private static Document parse(Svg svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.markup().getBytes(StandardCharsets.UTF_8)));
    }
}
