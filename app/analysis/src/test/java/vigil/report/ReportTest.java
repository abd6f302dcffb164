package vigil.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vigil.report.chart.Axis;
import vigil.report.chart.Plot;

class ReportTest {
    private static final String MARKUP = "<script>alert(1)</script>";
    private static final Figure FIGURE =
            new Figure("../A b", new Plot(MARKUP, Axis.of("x"), Axis.of("y")).svg(), MARKUP);

    @Test
    void markupStaysTextInEveryKindOfBlock() {
        Section section = new Section(MARKUP)
                .heading(MARKUP)
                .text(MARKUP)
                .aside(MARKUP)
                .note(Tone.CAUTION, MARKUP, MARKUP)
                .bullets(List.of(MARKUP))
                .facts(Map.of(MARKUP, MARKUP))
                .findings(Map.of(MARKUP, MARKUP))
                .table(new Table(MARKUP).row(MARKUP))
                .figures(FIGURE)
                .folded(new Section(MARKUP).text(MARKUP));
        assertThat(new Report(MARKUP).subtitle(MARKUP).add(section).html())
                .doesNotContain("<script")
                .contains("&lt;script&gt;alert(1)")
                .containsOnlyOnce("not a medical device");
    }

    @Test
    void simulatedDataIsMarkedOnThePageAndOnEachFigureFile() {
        Report report =
                new Report("Title").add(new Section("A").figures(FIGURE).folded(new Section("B").figures(FIGURE)));
        assertThat(report.html()).doesNotContain("Simulated");
        assertThat(report.simulated(true).html()).contains("Simulated data");
        assertThat(report.svgFiles()).containsOnlyKeys("a-b.svg", "a-b-2.svg");
        assertThat(report.svgFiles().values()).allMatch(svg -> svg.contains("Simulated data"));
    }

    @Test
    void numbersKeepTheirMeaningWhenShortened() {
        assertThat(List.of(
                        Numbers.fixed(-0.001, 1),
                        Numbers.brief(12345.6),
                        Numbers.brief(-0.012345),
                        Numbers.percent(Double.NaN),
                        Numbers.pValue(0.0004),
                        Numbers.duration(119.7),
                        Numbers.clock(3782)))
                .containsExactly("0.0", "12346", "−0.0123", "–", "< 0.001", "2 min", "1:03:02");
    }
}
