package vigil.report.markers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.analysis.Analysis;
import vigil.analysis.AnalysisSettings;
import vigil.analysis.Analyzer;
import vigil.analysis.Stretch;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.catalog.Families;
import vigil.dsp.markers.catalog.Repeatability;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.fixtures.Shared;
import vigil.fixtures.Signals;
import vigil.formats.RecordingFiles;
import vigil.models.library.ModelLibrary;
import vigil.report.Block;
import vigil.report.Report;
import vigil.report.Table;

class MarkerSectionsTest {
    @TempDir
    private Path folder;

    private Analysis analyse(RecordingSource source, CleaningSettings cleaning, String... only) {
        try (source) {
            return new Analyzer(new ModelLibrary(folder), new AnalysisSettings(cleaning, List.of(only)))
                    .analyze(source, Stretch.WHOLE, null, Progress.NONE);
        }
    }

    private static Report report(Analysis analysis) {
        Report report = new Report("Markers");
        MarkerSections.of(analysis).sections().forEach(report::add);
        return report;
    }

    /** A minute of theta in noise. */
    private static Recording theta(String... labels) {
        return rhythm(6, labels);
    }

    private static Recording rhythm(double hz, String... labels) {
        float[][] rows = new float[labels.length][];
        Arrays.setAll(rows, row -> Signals.sum(Signals.sine(30, hz, 250, 15_000), Signals.noise(row, 15_000)));
        return Recording.ofEeg(List.of(labels), 250, rows, Origin.SIMULATED);
    }

    @Test
    void everyFamilyOfARealRecordingIsDrawnExplainedAndFlagged() {
        Analysis analysis =
                analyse(RecordingFiles.open(Shared.path("data/eegmmidb-19/S001R04.edf")), CleaningSettings.STANDARD);
        Report report = report(analysis);

        assertThat(report.svgFiles())
                .containsKeys(
                        "spectra.svg",
                        "share-alpha.svg",
                        "peak-occipital.svg",
                        "autocorrelation-frontal.svg",
                        "network-theta.svg",
                        "flows-alpha.svg",
                        "wsmi-theta.svg",
                        "abcd.svg",
                        "amplitude-integrated.svg");
        assertThat(report.html())
                .contains(Families.ALL.stream().map(MarkerFamily::title).toList())
                .contains("Toppi et al. 2024", "±")
                .doesNotContain("NaN");
        assertThat(MarkerSections.of(analysis).findings())
                .hasSize(5)
                .allSatisfy((topic, sentence) -> assertThat(sentence).hasSizeLessThan(170));

        Table network =
                MarkerSections.of(analysis).sections().get(Families.names().indexOf("network")).blocks().stream()
                        .filter(Block.Tabular.class::isInstance)
                        .map(block -> ((Block.Tabular) block).table())
                        .findFirst()
                        .orElseThrow();
        int alpha = network.header().indexOf("alpha");
        List<Boolean> poor = Families.named("network").orElseThrow().vocabulary().stream()
                .filter(entry -> !entry.isVariant())
                .map(entry -> Repeatability.isPoor(entry.pattern().replace("<band>", "alpha")))
                .toList();
        assertThat(network.rows())
                .map(row -> row.get(alpha).endsWith("†"))
                .isEqualTo(poor)
                .contains(true, false);
    }

    @Test
    void eachViewIsTheOnlyOneOfAKnownFamily() {
        assertThat(MarkerSections.VIEWS)
                .map(view -> view.family)
                .doesNotHaveDuplicates()
                .isSubsetOf(Families.names());
    }

    @Test
    void findingsSayWhatWasFoundAndWhatCouldNotBe() {
        Analysis analysis = analyse(theta("O1", "O2"), CleaningSettings.NONE, "peak", "wsmi");

        assertThat(MarkerSections.of(analysis).findings())
                .containsExactly(Map.entry("Main rhythm", "A slow, theta peak at 6.0 Hz at the back of the head."));
        assertThat(report(analysis).html())
                .contains("The frontal region needs", "Not measured", "needs 8 usable channels")
                .doesNotContain("Directed networks");
    }

    @Test
    void oneRhythmInBothRegionsIsNamedOnce() {
        Analysis analysis = analyse(theta("Fp1", "Fp2", "O1", "O2"), CleaningSettings.NONE, "peak");

        assertThat(MarkerSections.of(analysis).findings())
                .containsValue("A slow, theta peak at 6.0 Hz at the back of the head and at the front.");
    }

    @ParameterizedTest
    @CsvSource({"3, delta, theta", "7.67, theta, alpha"})
    void aPeakGoesByItsClinicalBandWhileItsMarkerFollowsThePaper(double hz, String clinical, String papers) {
        Analysis analysis = analyse(rhythm(hz, "O1", "O2"), CleaningSettings.NONE, "peak");

        assertThat(MarkerSections.of(analysis).findings().get("Main rhythm")).contains(clinical + " peak at");
        assertThat(report(analysis).html()).contains(clinical + " (the paper");
        assertThat(analysis.findings().markers().get("peak.occipital.band").plain())
                .isEqualTo(papers);
    }

    @Test
    void aChannelsLabelStaysText() {
        assertThat(report(analyse(theta("<b>x.1"), CleaningSettings.NONE)).html())
                .contains("&lt;b&gt;x.1")
                .doesNotContain("<b>x");
    }
}
