package vigil.cleaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.components.RemovedComponent;
import vigil.dsp.clean.components.RemovedComponent.Kind;
import vigil.dsp.montage.Position;
import vigil.dsp.montage.Side;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/** An injured brain's discharges can look like a heartbeat or like blinks. They stay. */
class DiseasedComponentsTest {
    private static final ToDoubleFunction<Position> GRADIENT = site -> site.x() + site.y();

    private final Recording real = Planted.read("eegmat/Subject03_1.edf").read(new Span(0, 30_000));

    @ParameterizedTest
    @CsvSource({"periodic-spikes,LEFT,heartbeat", "triphasic-8,BOTH,blinks"})
    void dischargesStayAndAreListedAsEither(String name, Side side, String lookalike) {
        Cleaned cleaned = Planted.clean(Planted.brainCase(name));

        assertThat(cleaned.signal().data()).isDeepEqualTo(cleaned.filtered().data());
        assertThat(cleaned.doubts()).singleElement().satisfies(doubt -> {
            assertThat(doubt.side()).isEqualTo(side);
            assertThat(doubt.durationSeconds()).isGreaterThan(80);
            assertThat(doubt.text()).contains(lookalike, "the brain's own");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"GPD_sample1", "GPD_sample4", "LRDA_sample1", "SZ_sample1", "SZ_sample3"})
    void realPatternsAreNeitherEyesNorHeartWithoutAnEcg(String name) {
        Recording clip = Planted.read("icu/patterns/" + name + ".edf");

        assertThat(kinds(clip.eeg())).doesNotContain(Kind.OCULAR, Kind.CARDIAC);
        assertThat(kinds(clip.pick(Planted.EIGHT_SITES))).doesNotContain(Kind.OCULAR, Kind.CARDIAC);
    }

    @Test
    void patientsOwnHeartbeatAndBlinksStillGo() {
        assertThat(kinds(Planted.read("icu/patterns/SZ_sample1.edf"))).containsExactly(Kind.CARDIAC);
        assertThat(kinds(Planted.read("icu/patterns/LPD_sample4.edf").eeg())).contains(Kind.CARDIAC);
        assertThat(kinds(Planted.read("icu/patterns/Other_sample4.edf"))).contains(Kind.OCULAR);
    }

    @Test
    void spikesWithTheHeartsFieldStayIfASlowWaveFollows() {
        double[] spikes = Planted.pulses(real, 60, 0.05, 0.83, 0);
        double[] waves = Planted.pulses(real, -30, 0.2, 0.83, 0);
        for (int i = 50; i < spikes.length; i++) {
            spikes[i] += waves[i - 50];
        }

        assertKeptAndListed(Planted.add(real.eeg(), GRADIENT, spikes));
    }

    @Test
    void spikesWithTheHeartsFieldStayIfTheyPause() {
        double[] spikes = Planted.pulses(real, 60, 0.05, 0.83, 0.04);
        Arrays.fill(spikes, 10_000, 18_000, 0);

        assertKeptAndListed(Planted.add(real.eeg(), GRADIENT, spikes));
    }

    @Test
    void ecgLeadThatCarriesOnlyTheDischargesProvesNothing() {
        Recording spiking =
                Planted.add(real, Map.of("C3", 1.0, "T7", 0.6, "P3", 0.5), Planted.pulses(real, 100, 0.05, 0.83, 0.04));
        String ecg = Planted.clean(real).ecg().labels().get(0);

        assertThat(kinds(Planted.replace(spiking, ecg, spiking.channel("C3")))).isEmpty();
    }

    @Test
    void unevenFrontalWavesStayIfTheyComeMoreOftenThanBlinks() {
        assertKeptAndListed(Planted.add(real, Planted.EYES, Planted.pulses(real, 160, 0.2, 0.9, 0.75)));
    }

    /** The clip is too short for an ICA, so it is played four times over. */
    @Test
    void burstsOfFrontalDeltaAreNoBlinks() {
        Recording clip =
                Planted.clean(Planted.read("icu/backgrounds/eFig10.edf")).filtered();
        float[][] rows = new float[clip.data().length][4 * clip.samples()];
        for (int channel = 0; channel < rows.length; channel++) {
            for (int i = 0; i < rows[channel].length; i++) {
                rows[channel][i] = clip.data()[channel][i % clip.samples()];
            }
        }

        assertThat(kinds(Recording.ofEeg(clip.labels(), clip.rateHz(), rows, Origin.UNKNOWN)))
                .doesNotContain(Kind.OCULAR);
    }

    @Test
    void wavesAsLargeAtFzAsAboveTheEyesAreNoBlinks() {
        Map<String, Double> frontal = Map.of("Fp1", 1.0, "Fp2", 1.0, "F3", 0.85, "Fz", 0.85, "F4", 0.85, "Cz", 0.3);

        assertThat(kinds(Planted.add(real, frontal, Planted.blinks(real)))).isEmpty();
    }

    private static void assertKeptAndListed(Recording recording) {
        Cleaned cleaned = Planted.clean(recording);

        assertThat(cleaned.removedComponents()).isEmpty();
        assertThat(cleaned.doubts()).anyMatch(doubt -> doubt.text().contains("cleaning left them in"));
    }

    private static List<Kind> kinds(Recording recording) {
        return Planted.clean(recording).removedComponents().stream()
                .map(RemovedComponent::kind)
                .toList();
    }
}
