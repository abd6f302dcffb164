package vigil.drivers.scalp;

import java.util.SplittableRandom;

/** Blinks at random times: positive humps of a third of a second, largest on the forehead. */
final class Blinks implements Activity {
    private static final double SECONDS = 0.35;
    private static final double TYPICAL_MICROVOLTS = 150;

    private final SplittableRandom random;
    private final double[] field;
    private final int length;
    private final double chancePerSample;
    private int position;
    private double height;

    Blinks(Head head, double rateHz, double perMinute, SplittableRandom random) {
        this.random = random;
        field = head.field("Nz", 0.55);
        length = (int) (SECONDS * rateHz);
        chancePerSample = perMinute / 60 / rateHz;
        position = length;
    }

    @Override
    public void addTo(double[] microvolts, long sample) {
        if (position < length) {
            // The lid closes faster than it opens.
            double hump = StrictMath.sin(Math.PI * StrictMath.pow((double) position++ / length, 0.7));
            Head.add(height * hump * hump, field, microvolts);
        } else if (random.nextDouble() < chancePerSample) {
            position = 0;
            height = TYPICAL_MICROVOLTS * random.nextDouble(0.7, 1.3);
        }
    }
}
