package vigil.models.patterns;

import static vigil.dsp.markers.uncleaned.Uncleaned.RATE_HZ;
import static vigil.models.patterns.Page.SAMPLES;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.filter.Filter;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Position;
import vigil.dsp.montage.Sites;
import vigil.dsp.review.Review;
import vigil.stats.Permutations;

/** Adds simulated artefacts and patterns to a training example. Nothing planted is ever scored. */
final class Planting {
    private static final Filter MUSCLE = Butterworth.highPass(1, 20, RATE_HZ);
    private static final Filter DRIFT = Butterworth.lowPass(1, 1, RATE_HZ);
    private static final List<String> OVER_MUSCLES =
            List.of("Fp1", "Fp2", "F7", "F8", "T7", "T8", "P7", "P8", "O1", "O2");

    private final Sketch sketch;
    private final RandomGenerator random;

    Planting(Sketch sketch, RandomGenerator random) {
        this.sketch = sketch;
        this.random = random;
    }

    /** Each kind of artefact comes or not by chance, whatever the example's label. */
    void artefacts() {
        double sizeUv = sketch.sizeUv();
        if (random.nextDouble() < 0.2) {
            double widthSeconds = between(0.05, 0.11);
            sketch.add(
                    train(
                            between(0.2, 1.1),
                            between(0.25, 0.8),
                            seconds -> bump(seconds, seconds < 0 ? widthSeconds : 1.6 * widthSeconds)),
                    around("Fpz", between(0.45, 0.65)),
                    between(40, 220));
        }
        if (random.nextDouble() < 0.2) {
            double turn = random.nextDouble(2 * Math.PI);
            double dip = random.nextDouble(0.5);
            double tWave = random.nextDouble(0.25);
            sketch.add(
                    train(
                            between(0.8, 2.2),
                            0.04,
                            at -> bump(at, 0.012) - dip * bump(at - 0.03, 0.012) + tWave * bump(at - 0.25, 0.05)),
                    site -> site.x() * StrictMath.cos(turn) + site.y() * StrictMath.sin(turn) + 0.3 * site.z(),
                    between(4, 35));
        }
        if (random.nextDouble() < 0.2) {
            double rmsUv = between(2, 20);
            OVER_MUSCLES.forEach(site -> sketch.addAt(site, MUSCLE.apply(noise()), rmsUv * random.nextDouble(1.5)));
        }
        if (random.nextDouble() < 0.12) {
            float[] fault = random.nextBoolean()
                    ? DRIFT.apply(noise())
                    : train(between(0.1, 1), 0.8, seconds -> seconds < 0 ? 0 : StrictMath.exp(-6 * seconds));
            sketch.addAt(anySite(), fault, sizeUv * between(5, 40));
        }
    }

    /** Signs of injury that are no pattern: uneven slow waves, stray sharp waves, or flat stretches. */
    void lookAlike() {
        double gain = sketch.sizeUv();
        switch (random.nextInt(5)) {
            case 0, 1 -> {
                float[] waves = Butterworth.lowPass(2, between(1.5, 4), RATE_HZ).apply(noise());
                sketch.add(waves, anyField(), gain * between(1, 3.5) / Rows.rms(waves, 0, SAMPLES));
            }
            case 2 -> sketch.add(train(between(0.1, 0.35), 0.6, discharge()), anyField(), gain * between(4, 12));
            case 3 -> {
                float[] depth = new float[SAMPLES];
                int length = (int) (between(1.5, 7) * RATE_HZ);
                int from = random.nextInt(SAMPLES - length / 2) - length / 4;
                Arrays.fill(depth, Math.max(0, from), Math.min(SAMPLES, from + length), 1);
                sketch.flatten(depth, between(0.03, 0.3));
            }
            default -> {
                double width = between(0.2, 0.35);
                sketch.flatten(train(between(0.15, 0.4), 0.6, at -> bump(at - 0.25, width)), 0.2);
            }
        }
    }

    /** Real clips are few and all slow, so these show that a pattern can also stand on a normal background. */
    void pattern(Pattern pattern) {
        double gain = sketch.sizeUv() * (random.nextBoolean() ? 1 : -1);
        ToDoubleFunction<Position> field = anyField();
        switch (pattern) {
            case PERIODIC ->
                sketch.add(train(between(0.65, 2.4), between(0.02, 0.12), discharge()), field, gain * between(4.5, 14));
            case RHYTHMIC_DELTA -> {
                double rateHz = between(1.2, 3.4);
                sketch.add(waves(rateHz, rateHz, random.nextDouble(0.25)), field, gain * between(1.7, 8));
            }
            case EVOLVING -> {
                double rateHz = between(3.5, 7.5);
                sketch.add(
                        waves(rateHz, rateHz * between(0.55, 0.85), between(0.15, 0.6)), field, gain * between(4, 14));
            }
        }
    }

    /** From a spike to a blunt triphasic wave. */
    private DoubleUnaryOperator discharge() {
        double width = between(0.012, 0.06);
        double before = random.nextDouble(0.5);
        double dip = random.nextDouble(0.5);
        double after = random.nextDouble(-0.25, 0.7);
        double slow = between(0.05, 0.11);
        return at -> bump(at, width)
                - before * bump(at + 2 * width, width)
                - dip * bump(at - 2.5 * width, 1.3 * width)
                - after * bump(at - 2 * width - 1.5 * slow, slow);
    }

    /** The scatter is that of the intervals' logarithms. */
    private float[] train(double rateHz, double scatter, DoubleUnaryOperator shape) {
        float[] train = new float[SAMPLES];
        for (double at = random.nextDouble(1 / rateHz);
                at < Review.PAGE_SECONDS;
                at += Math.max(0.25, StrictMath.exp(scatter * random.nextGaussian()) / rateHz)) {
            double height = between(0.8, 1.25);
            int middle = (int) (at * RATE_HZ);
            for (int i = Math.max(0, middle - RATE_HZ / 2); i < Math.min(SAMPLES, middle + RATE_HZ); i++) {
                train[i] += (float) (height * shape.applyAsDouble((double) i / RATE_HZ - at));
            }
        }
        return train;
    }

    /** A run of six cycles or more, whose rate glides and wobbles. */
    private float[] waves(double firstHz, double lastHz, double overtone) {
        double seconds = Math.min(Review.PAGE_SECONDS, between(Math.max(4, 6.5 / lastHz), 16));
        double start = random.nextDouble() * (Review.PAGE_SECONDS - seconds);
        double shift = random.nextDouble(2 * Math.PI);
        double unsteadiness = random.nextDouble(0.8);
        float[] wobble = DRIFT.apply(noise());
        float[] swell = DRIFT.apply(noise());
        float[] waves = new float[SAMPLES];
        double phase = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double since = (double) i / RATE_HZ - start;
            phase += 2
                    * Math.PI
                    / RATE_HZ
                    * (firstHz + (lastHz - firstHz) * i / SAMPLES)
                    * (1 + unsteadiness * wobble[i]);
            double height = Math.max(0, Math.min(1, 3 * Math.min(since, seconds - since))) * (1 + swell[i]);
            waves[i] = (float) (height * (StrictMath.sin(phase) + overtone * StrictMath.sin(2 * phase + shift)));
        }
        return waves;
    }

    private float[] noise() {
        float[] noise = new float[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            noise[i] = (float) random.nextGaussian();
        }
        // Filters continue a signal from its last value, which must not be an outlier.
        noise[0] = 0;
        noise[SAMPLES - 1] = 0;
        return noise;
    }

    /** Broad and frontal, or focal. */
    private ToDoubleFunction<Position> anyField() {
        return random.nextDouble() < 0.35
                ? around(random.nextBoolean() ? "Fz" : "AFz", between(0.7, 1.1))
                : around(anySite(), between(0.55, 0.9));
    }

    private String anySite() {
        return Permutations.any(Sites.TEN_TWENTY, random);
    }

    /** Evenly spread in the logarithm. */
    private double between(double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }

    /** The width is in radians on the head. */
    private static ToDoubleFunction<Position> around(String site, double width) {
        Position centre = Sites.place(site);
        return place -> StrictMath.exp(2 * (place.dot(centre) - 1) / (width * width));
    }

    private static double bump(double seconds, double widthSeconds) {
        return StrictMath.exp(-seconds * seconds / (2 * widthSeconds * widthSeconds));
    }
}
