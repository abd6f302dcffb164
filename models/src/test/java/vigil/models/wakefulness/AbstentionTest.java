package vigil.models.wakefulness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.fixtures.Signals;
import vigil.models.library.ActiveModels;
import vigil.models.library.ModelLibrary;

class AbstentionTest {
    private static final double RATE_HZ = 250;
    private static final int SAMPLES = 10_000;
    private static ActiveModels models;

    @BeforeAll
    static void open(@TempDir Path data) {
        models = new ModelLibrary(data).open(null);
    }

    @AfterAll
    static void close() {
        models.close();
    }

    @Test
    void whiteNoiseGetsNoAnswerWhateverItsSeedOrSize() {
        for (int seed = 0; seed < 60; seed++) {
            int length = seed % 2 == 0 ? SAMPLES : 7500;
            assertThat(reason(Signals.sum(scaled(Signals.noise(seed, length), 10 + 5 * seed))))
                    .contains("noise");
        }
    }

    @Test
    void tonesGetNoAnswerWithOrWithoutNoise() {
        for (double hz : new double[] {0.3, 1, 2.2, 10, 10.25, 21.3, 40, 50, 60}) {
            for (double noise : new double[] {0, 1, 10, 40}) {
                assertThat(reason(Signals.sum(
                                Signals.sine(50, hz, RATE_HZ, SAMPLES), scaled(Signals.noise(1, SAMPLES), noise))))
                        .as("%s Hz, noise %s", hz, noise)
                        .startsWith("The signal at Fpz");
            }
        }
    }

    @Test
    void squareWavesAndHeartbeatsGetNoAnswer() {
        assertThat(reason(signal(seconds -> seconds * 1.03 % 1 < 0.5 ? 80 : -80)))
                .contains("railed");
        for (double perSecond : new double[] {0.7, 1, 1.3, 2}) {
            float[] ecg = signal(seconds -> {
                double phase = (seconds + 0.05 * Math.sin(seconds)) % (1 / perSecond);
                return 400 * bump(phase - 0.1, 0.012) + 90 * bump(phase - 0.33, 0.05);
            });
            double[] noise = Signals.noise(2, SAMPLES);
            IntStream.range(0, SAMPLES).forEach(i -> ecg[i] += (float) (15 * noise[i]));
            assertThat(reason(ecg)).containsAnyOf("ECG", "too regular");
        }
    }

    @Test
    void flatSuppressedRailedAndHugeSignalsAreNamed() {
        assertThat(reason(signal(seconds -> 12))).contains("flat");
        assertThat(reason(Signals.sum(scaled(eegLike(), 0.05)))).contains("suppressed");
        assertThat(reason(Signals.sum(scaled(eegLike(), 1000)))).contains("too large");
        assertThat(reason(Signals.sum(
                        Arrays.stream(eegLike()).map(x -> Math.min(x, 0)).toArray())))
                .contains("railed");
    }

    @Test
    void itNeedsThirtySecondsOfForeheadEegAt125Hz() {
        float[] eeg = Signals.sum(eegLike());
        assertThat(run(List.of("Fpz"), RATE_HZ, Arrays.copyOf(eeg, 7500)).markers())
                .containsKey("wakefulness.probability");
        assertThat(reason(Arrays.copyOf(eeg, 7499))).contains("needs 30 s");
        assertThat(run(List.of("Cz"), RATE_HZ, eeg).unavailable().get("wakefulness"))
                .contains("Fpz, or Fp1 and Fp2");
        assertThat(run(List.of("Fpz"), 100, eeg).unavailable().get("wakefulness"))
                .contains("125 Hz");
    }

    @Test
    void aFlatReferenceAtFpzLeavesFp1AndOffsetsAndMainsChangeNothing() {
        double plain = run(List.of("Fp1"), RATE_HZ, Signals.sum(eegLike()))
                .number("wakefulness.probability")
                .orElseThrow();
        float[] disturbed = Signals.sum(
                eegLike(),
                Signals.sine(300, 50, RATE_HZ, SAMPLES),
                DoubleStream.generate(() -> 40_000).limit(SAMPLES).toArray());
        assertThat(run(List.of("Fpz", "Fp1"), RATE_HZ, new float[SAMPLES], disturbed)
                        .number("wakefulness.probability"))
                .hasValueCloseTo(plain, within(0.03));
    }

    private static double[] eegLike() {
        double[] signal = scaled(Signals.noise(5, SAMPLES), 8);
        for (int i = 1; i < SAMPLES; i++) {
            signal[i] += 0.9 * signal[i - 1];
        }
        return signal;
    }

    private static double bump(double seconds, double width) {
        return Math.exp(-seconds * seconds / (2 * width * width));
    }

    private static double[] scaled(double[] signal, double factor) {
        return Arrays.stream(signal).map(x -> x * factor).toArray();
    }

    private static float[] signal(DoubleUnaryOperator overSeconds) {
        return Signals.sum(IntStream.range(0, SAMPLES)
                .mapToDouble(i -> overSeconds.applyAsDouble(i / RATE_HZ))
                .toArray());
    }

    private static String reason(float[] fpz) {
        FamilyResult result = run(List.of("Fpz"), RATE_HZ, fpz);
        return result.unavailable().getOrDefault("wakefulness", "answered " + result.markers());
    }

    private static FamilyResult run(List<String> labels, double rateHz, float[]... rows) {
        return models.runLive(Recording.ofEeg(labels, rateHz, rows, Origin.SIMULATED))
                .get(0);
    }
}
