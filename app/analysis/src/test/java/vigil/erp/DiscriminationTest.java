package vigil.erp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.erp.Epochs;
import vigil.dsp.erp.EventNames;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.fixtures.Shared;
import vigil.formats.RecordingFiles;

class DiscriminationTest {
    private static final int RUNS = 200;
    private static final int SHUFFLES = 59;
    private static final int FLASHES = 150;

    @Test
    void aboutOneInTwentyRunsOfRestingEegWithInventedEventsIsDetected() {
        Discrimination test;
        int count;
        try (RecordingSource source = RecordingFiles.open(Shared.path("data/eegmat/Subject00_1.edf"))) {
            Recording rest = source.readAll().pick(List.of("Cz", "Pz"));
            Recording marked = new Recording(rest.info().withEvents(Oddball.flashes(FLASHES, 1)), rest.data());
            List<Epochs.Epoch> clean = Epochs.of(List.of(marked), EventNames.PROTOCOL, CleaningSettings.STANDARD)
                    .clean();
            test = new Discrimination(clean.stream().map(Epochs.Epoch::features).toArray(double[][]::new));
            count = clean.size();
        }
        Random random = new Random(1);
        long detected = IntStream.range(0, RUNS)
                .filter(run -> test.test(random.ints(count, 0, 2).toArray(), SHUFFLES, run, Progress.NONE)
                        .detected())
                .count();
        // With 59 shuffles, p < 0.05 has a chance of 1 in 30; the range holds 99% of such counts.
        assertThat(detected).isBetween(1L, 14L);
    }

    @Test
    void targetsThatGrowCommonerWhileTheSignalDriftsAreNoResponse() {
        Random random = new Random(1);
        int detected = 0;
        for (int run = 0; run < 20; run++) {
            double[][] features = new double[FLASHES][];
            int[] labels = new int[FLASHES];
            for (int i = 0; i < FLASHES; i++) {
                double time = (double) i / FLASHES;
                features[i] = random.doubles(5).map(noise -> noise + 3 * time).toArray();
                labels[i] = random.nextDouble() < time ? 1 : 0;
            }
            detected += new Discrimination(features)
                            .test(labels, SHUFFLES, run, Progress.NONE)
                            .detected()
                    ? 1
                    : 0;
        }
        assertThat(detected).isLessThanOrEqualTo(3);
    }
}
