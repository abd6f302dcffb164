package vigil.drivers.scalp;

import java.util.SplittableRandom;

/** Seeded, nearly Gaussian white noise of variance 1, cheap enough to draw for every channel and sample. */
public final class Noise {
    private static final double MEAN = 4 * 32_767.5;
    private static final double SCALE = Math.sqrt(3) / 65_536;

    private final SplittableRandom random;

    public Noise(SplittableRandom random) {
        this.random = random;
    }

    /** The sum of four uniform numbers, all cut from one draw. */
    public double next() {
        long bits = random.nextLong();
        long sum = (bits & 0xFFFF) + (bits >>> 16 & 0xFFFF) + (bits >>> 32 & 0xFFFF) + (bits >>> 48);
        return (sum - MEAN) * SCALE;
    }
}
