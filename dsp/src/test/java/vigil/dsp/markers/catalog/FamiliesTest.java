package vigil.dsp.markers.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vigil.dsp.Progress;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.TestEeg;
import vigil.dsp.signal.Recording;
import vigil.fixtures.Signals;

class FamiliesTest {
    private static List<FamilyResult> all(Recording recording, CleaningSettings settings) {
        return Families.compute(Cleaner.clean(recording, settings), Families.names(), Progress.NONE);
    }

    private static Stream<Recording> awkward() {
        float[] sine = Signals.sum(Signals.sine(30, 10, 250, 15_000));
        float[] ramp = Signals.sum(IntStream.range(0, 15_000).asDoubleStream().toArray());
        return Stream.of(
                TestEeg.of(250, new float[4][15_000]),
                TestEeg.of(250, new float[4][1]),
                TestEeg.of(250, sine, sine, sine),
                TestEeg.of(250, ramp, sine),
                TestEeg.of(250, TestEeg.noise(1, 500)),
                TestEeg.of(45, TestEeg.noise(1, 2700)),
                TestEeg.of(90, Arrays.copyOf(TestEeg.noise(1, 5400), 8)),
                TestEeg.of(199.7, Arrays.copyOf(TestEeg.noise(1, 12_000), 2)),
                TestEeg.of(2048, TestEeg.noise(1, 64_000)[0]));
    }

    @Test
    void awkwardSignalsGiveDefinedMarkersOrReasons() {
        awkward()
                .forEach(recording -> Stream.of(CleaningSettings.NONE, CleaningSettings.STANDARD)
                        .flatMap(settings -> all(recording, settings).stream())
                        .forEach(result -> {
                            assertThat(result.markers().size()
                                            + result.unavailable().size())
                                    .as(result.family())
                                    .isPositive();
                            assertThat(result.markers().keySet())
                                    .allMatch(marker -> Families.define(marker).isPresent());
                        }));
    }

    @Test
    void aFlatRecordingHasNoMarkerAtAll() {
        assertThat(all(TestEeg.of(250, new float[19][15_000]), CleaningSettings.NONE))
                .isNotEmpty()
                .allSatisfy(result -> assertThat(result.markers()).isEmpty());
    }

    @Test
    void everyEntryBelongsToItsFamilyAndHasAMeaningAndASource() {
        for (MarkerFamily family : Families.ALL) {
            assertThat(family.vocabulary())
                    .extracting(MarkerDefinition::pattern)
                    .doesNotHaveDuplicates()
                    .allMatch(pattern -> pattern.startsWith(family.name() + "."));
            assertThat(family.vocabulary())
                    .allMatch(entry ->
                            entry.meaning().endsWith(".") && entry.source().matches(".+ \\d{4}"));
        }
    }

    @Test
    void onlyAChannelsLabelMayHoldADot() {
        assertThat(Families.define("spectrum.EEG 1.2.delta")).isPresent();
        assertThat(Families.define("peak.a.b.power")).isEmpty();
        assertThat(Families.define("spectrum.delta")).isEmpty();
    }
}
