package vigil.drivers.scalp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.math.Robust;
import vigil.dsp.signal.Recording;
import vigil.dsp.spectral.Spectrum;
import vigil.dsp.spectral.Taper;
import vigil.dsp.spectral.Welch;

class SimulatedScalpTest {
    private static final Brain SILENT =
            Brain.AWAKE.withAlpha(10, 0).withBackground(0, 0).withArtefacts(0, 0);
    private static final List<String> LABELS = List.of("Fp1", "Fz", "Pz", "O1", "Oz");

    @ParameterizedTest
    @ValueSource(doubles = {250, 1000})
    void theBackgroundHasItsAmplitudeAndFallsWithFrequency(double rateHz) {
        float[] signal = SimulatedScalp.record(SILENT.withBackground(11, 0), LABELS, rateHz, 120, List.of(), 1)
                .channel("Pz");
        Spectrum spectrum = Welch.halfOverlapping(rateHz, Taper.HANN, 2).density(signal);
        double exponent = Math.log(spectrum.between(2, 4).sum()
                        / 5
                        / (spectrum.between(20, 40).sum() / 41))
                / Math.log(10);
        assertThat(Robust.standardDeviation(signal)).isCloseTo(11, withinPercentage(10));
        assertThat(exponent).isBetween(1.0, 1.7);
    }

    @Test
    void alphaIsPosteriorAndWhereTheBrainSays() {
        Recording eeg = record(Brain.AWAKE.withAlpha(7, 14), List.of());
        assertThat(power(eeg, "O1", 7)).isGreaterThan(5 * power(eeg, "O1", 10)).isGreaterThan(5 * power(eeg, "Fp1", 7));
        assertThat(eeg.info().origin().simulated()).isTrue();
    }

    @Test
    void aPlantedRhythmHasItsAmplitudeAtItsSite() {
        Recording eeg = record(SILENT.withPlanted(new Brain.Rhythm(20, 8, "Fz")), List.of());
        assertThat(Robust.standardDeviation(eeg.channel("Fz"))).isCloseTo(8, withinPercentage(15));
        assertThat(power(eeg, "Fz", 20)).isGreaterThan(20 * power(eeg, "Fz", 15));
    }

    @Test
    void slowingRaisesDeltaPower() {
        assertThat(power(record(Brain.AWAKE.withBackground(11, 30), List.of()), "Pz", 2))
                .isGreaterThan(5 * power(record(Brain.AWAKE, List.of()), "Pz", 2));
    }

    @Test
    void onlyAResponsivePersonAnswersATargetWithAP300() {
        List<Stimulus> stimuli = List.of(Stimulus.nontarget(1000), Stimulus.target(500));
        float[] responsive = record(SILENT, stimuli).channel("Pz");
        assertThat(responsive[500 + 87]).isCloseTo(10, within(0.1f));
        assertThat(responsive[1000 + 87]).isCloseTo(0, within(0.1f));
        assertThat(record(SILENT.withResponses(0, 0), stimuli).channel("Pz")[500 + 87])
                .isCloseTo(0, within(0.1f));
    }

    @Test
    void flickerIsFollowedAtItsFrequency() {
        List<Stimulus> stimuli = List.of(Stimulus.flicker(0, 15, 60));
        assertThat(power(record(Brain.AWAKE, stimuli), "Oz", 15))
                .isGreaterThan(1.5 * power(record(Brain.AWAKE.withResponses(0, 0), stimuli), "Oz", 15));
    }

    private static Recording record(Brain brain, List<Stimulus> stimuli) {
        return SimulatedScalp.record(brain, LABELS, 250, 60, stimuli, 1);
    }

    private static double power(Recording eeg, String label, double hz) {
        return Welch.halfOverlapping(250, Taper.HANN, 2)
                .density(eeg.channel(label))
                .between(hz - 0.5, hz + 0.5)
                .sum();
    }
}
