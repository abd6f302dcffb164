package vigil.drivers.scalp;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Blinks at random times: positive humps of a third of a second, largest on the forehead. */
final class Blinks implements Activity {
    private static final double SECONDS = 0.35;
    private static final double TYPICAL_MICROVOLTS = 150;

    private final SplittableRandom random;
    private final double[] field;
    private final double[] shape;
    private final double chancePerSample;
    private int position;
    private double height;

    Blinks(Head head, double rateHz, double perMinute, SplittableRandom random) {
        this.random = random;
        field = head.field("Nz", 0.55);
        shape = new double[(int) (SECONDS * rateHz)];
        // The lid closes faster than it opens.
        Arrays.setAll(
                shape, n -> (1 - StrictMath.cos(2 * Math.PI * StrictMath.pow((double) n / shape.length, 0.7))) / 2);
        chancePerSample = perMinute / 60 / rateHz;
        position = shape.length;
    }

    @Override
    public void addTo(double[] microvolts, long sample) {
        if (position < shape.length) {
            Head.add(height * shape[position++], field, microvolts);
        } else if (random.nextDouble() < chancePerSample) {
            position = 0;
            height = TYPICAL_MICROVOLTS * random.nextDouble(0.7, 1.3);
        }
    }
}
