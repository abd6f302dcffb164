package vigil.models.prognosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import vigil.dsp.markers.Band;
import vigil.models.prognosis.samples.Examination;
import vigil.models.prognosis.samples.Segments;
import vigil.models.prognosis.samples.Setup;
import vigil.models.prognosis.samples.Study;

/** Examinations made of random numbers, in which each patient has a strong signature of their own. */
final class Invented {
    static final List<String> CHANNELS = List.of("Fz", "Cz", "Pz", "Oz");
    static final Setup SETUP = new Setup(false, List.of("M2"), List.of("number"));
    private static final int TRIALS = 8;

    private Invented() {}

    /** Odd patients are positive. Each half shows that with an error that the other half cancels. */
    static Study study(int patients, double effect, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<Study.Member> members = new ArrayList<>();
        for (int i = 0; i < patients; i++) {
            double level = i % 2 == 1 ? 1 : -1;
            double error = random.nextDouble(-2, 2);
            Examination examination = examination(effect * (level + error), effect * (level - error), random);
            members.add(new Study.Member("P" + i, level > 0, examination));
        }
        return new Study(members, CHANNELS);
    }

    static Examination examination(double inTask, double atRest, RandomGenerator random) {
        return new Examination(segments(inTask, random), Map.of(Band.DELTA, segments(atRest, random)), SETUP);
    }

    private static Segments segments(double shift, RandomGenerator random) {
        double[] signature =
                random.doubles(CHANNELS.size() * Segments.POINTS, -1, 1).toArray();
        List<double[]> rows = Stream.generate(() -> Arrays.stream(signature)
                        .map(own -> own + shift + random.nextGaussian(0, 0.5))
                        .toArray())
                .limit(TRIALS)
                .toList();
        return new Segments(CHANNELS, rows);
    }
}
