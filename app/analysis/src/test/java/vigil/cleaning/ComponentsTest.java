package vigil.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static vigil.cleaning.Planted.clean;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.clean.components.RemovedComponent;
import vigil.dsp.clean.components.RemovedComponent.Kind;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.filter.Iir;
import vigil.dsp.filter.Resampler;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/** Each kind of artefact goes, and the brain activity that looks most like it stays. */
class ComponentsTest {
    /** Cleaning finds nothing in this one. */
    private final Recording real = Planted.read("eegmat/Subject03_1.edf").read(new Span(0, 45_000));

    @Test
    void blinksAreShownWithTheirMapAndReason() {
        Cleaned cleaned = clean(Planted.add(real, Planted.EYES, Planted.blinks(real)));

        assertThat(cleaned.removedComponents()).singleElement().satisfies(blinks -> {
            assertThat(blinks.reason()).startsWith("blinks");
            assertThat(blinks.map().get("Fp1")).isGreaterThan(0.95);
            assertThat(blinks.map().get("F7")).isBetween(0.35, 0.45);
            assertThat(blinks.map().get("O1")).isBetween(-0.05, 0.05);
        });
        assertThat(likeness(cleaned, "Fp1")).isGreaterThan(0.85);
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 26, 32})
    void blinksGoAtTheLowestRatesThatAreCleaned(double rateHz) {
        Cleaned cleaned = clean(Resampler.to(rateHz, Planted.add(real, Planted.EYES, Planted.blinks(real))));

        float[] fp1 = cleaned.fullRank().channel("Fp1");
        assertThat(Rows.peak(fp1, 0, fp1.length)).isLessThan(80);
    }

    @Test
    void signalForNetworksLosesItsBlinksButNotItsRank() {
        Cleaned cleaned = clean(Planted.add(real, Planted.EYES, Planted.blinks(real)));

        assertThat(Rows.peak(cleaned.fullRank().channel("Fp1"), 0, real.samples()))
                .isLessThan(80);
        assertThat(clean(cleaned.fullRank()).icaRank()).hasValue(19);
        assertThat(clean(cleaned.signal()).icaRank()).hasValue(18);
    }

    @Test
    void glancesGoButBurstsOfARhythmAtTheTemplesStay() {
        double[] glances = Planted.pulses(real, 80, 1.5, 4, 0.6);
        double[] bursts = Planted.band(real, 1.5, 3, 50);
        for (int i = 0; i < glances.length; i++) {
            bursts[i] *= glances[i] / 80;
            glances[i] = Math.min(80, 20 * glances[i]);
        }

        assertThat(kinds(Planted.add(real, Planted.TEMPLES, glances))).containsExactly(Kind.OCULAR);
        assertThat(kinds(Planted.add(real, Planted.TEMPLES, bursts))).isEmpty();
        assertThat(kinds(Planted.add(real, Planted.EYES, bursts))).isEmpty();
    }

    @Test
    void muscleGoesButBetaAtTheSamePlaceStays() {
        Map<String, Double> temporal = Map.of("T7", 1.0, "F7", 0.3);
        double[] muscle = Planted.band(real, 20, 60, 25);
        double[] beta = Planted.band(real, 18, 26, 25);
        double[] bursts = Planted.pulses(real, 1, 2, 4, 0.4);
        for (int i = 0; i < bursts.length; i++) {
            muscle[i] *= bursts[i];
            beta[i] *= bursts[i];
        }

        assertThat(kinds(Planted.add(real, temporal, muscle))).containsExactly(Kind.MUSCULAR);
        assertThat(kinds(Planted.add(real, temporal, beta))).isEmpty();
    }

    @Test
    void muscleIsStrongestWhereItsReasonSays() {
        List<RemovedComponent> muscle = clean(Planted.read("eegmmidb-19/S009R04.edf")).removedComponents().stream()
                .filter(component -> component.kind() == Kind.MUSCULAR)
                .toList();

        assertThat(muscle).isNotEmpty().allSatisfy(component -> {
            String peak = Collections.max(component.map().entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            assertThat(component.reason()).contains("focal at " + peak);
        });
    }

    @Test
    void rhythmKeepsItsSizeAndGainsNoMuscleWhereBlinksFillHalfTheTime() {
        Recording blinking = Planted.read("eegmmidb-19/S009R04.edf");
        double[] planted = Planted.band(blinking, 1.5, 3, 40);
        Cleaned cleaned = clean(Planted.add(blinking, Planted.FRONTAL, planted));
        float[] after = cleaned.signal().channel("Fz");
        double gain = IntStream.range(0, after.length)
                        .mapToDouble(i -> after[i] * planted[i])
                        .sum()
                / Arrays.stream(planted).map(x -> x * x).sum();
        Iir fast = Butterworth.highPass(4, 13, blinking.rateHz());

        assertThat(gain).isCloseTo(1, within(0.03));
        assertThat(Rows.rms(fast.apply(after), 0, after.length))
                .isLessThan(Rows.rms(fast.apply(cleaned.filtered().channel("Fz")), 0, after.length));
    }

    @Test
    void heartbeatGoesButPeriodicDischargesStay() {
        double[] beats = Planted.pulses(real, 60, 0.05, 0.83, 0.04);
        double[] broad = Planted.pulses(real, 60, 0.2, 0.83, 0.04);
        Recording gradient = Planted.add(real, site -> site.x() + site.y(), beats);

        assertThat(kinds(gradient.eeg())).containsExactly(Kind.CARDIAC);
        assertThat(kinds(gradient)).as("out of step with the ECG").isEmpty();
        assertThat(kinds(Planted.add(real.eeg(), site -> site.x() + site.y(), broad)))
                .isEmpty();
        assertThat(kinds(Planted.add(real.eeg(), Map.of("T7", 1.0, "C3", 0.6, "P7", 0.5), beats)))
                .isEmpty();
    }

    @Test
    void slowWavesThatShareTheHeartsFieldStay() {
        Recording slow = Planted.add(real.eeg(), site -> site.x() + site.y(), Planted.band(real, 1, 3, 25));
        Cleaned cleaned =
                clean(Planted.add(slow, site -> site.x() + site.y(), Planted.pulses(real, 100, 0.05, 0.83, 0.04)));

        assertThat(cleaned.removedComponents())
                .extracting(RemovedComponent::kind)
                .containsExactly(Kind.CARDIAC);
        assertThat(Rows.correlation(cleaned.signal().channel("F8"), slow.channel("F8"), 0, real.samples()))
                .isGreaterThan(0.97);
    }

    @Test
    void realHeartbeatIsFoundWithTheEcg() {
        assertThat(clean(Planted.read("eegmat/Subject00_1.edf")).removedComponents())
                .singleElement()
                .satisfies(heart -> assertThat(heart.reason()).contains("in step with the ECG"));
    }

    @Test
    void removingNoComponentReturnsTheInput() {
        Recording blinking = Planted.add(real, Planted.EYES, Planted.blinks(real));
        CleaningSettings keepEyes =
                new CleaningSettings(CleaningSettings.Mode.STANDARD, 1, null, List.of(), List.of("Ocular"), null);

        Cleaned cleaned = Cleaner.clean(blinking, keepEyes);

        assertThat(cleaned.icaRank()).hasValue(19);
        assertThat(cleaned.signal().data()).isDeepEqualTo(cleaned.filtered().data());
    }

    private double likeness(Cleaned cleaned, String label) {
        return Rows.correlation(cleaned.signal().channel(label), real.channel(label), 0, real.samples());
    }

    private static List<Kind> kinds(Recording recording) {
        return clean(recording).removedComponents().stream()
                .map(RemovedComponent::kind)
                .toList();
    }
}
