package vigil.drivers.scalp;

/** A resonance driven by noise. It waxes and wanes, and reaches channels later the further they are from its site. */
final class Oscillation implements Activity {
    private static final double WIDTH_RADIANS = 0.75;
    private static final double DELAY_SECONDS_PER_RADIAN = 0.01;

    private final Noise noise;
    private final double turnCos;
    private final double turnSin;
    private final double drive;
    private final double[] inPhase;
    private final double[] quadrature;
    private double real;
    private double imaginary;

    Oscillation(Head head, double rateHz, Brain.Rhythm rhythm, double bandwidthHz, Noise noise) {
        this.noise = noise;
        double radius = StrictMath.exp(-Math.PI * bandwidthHz / rateHz);
        turnCos = radius * StrictMath.cos(2 * Math.PI * rhythm.hz() / rateHz);
        turnSin = radius * StrictMath.sin(2 * Math.PI * rhythm.hz() / rateHz);
        drive = Math.sqrt(1 - radius * radius);
        double[] field = head.field(rhythm.site(), WIDTH_RADIANS);
        double[] distances = head.distances(rhythm.site());
        double lagPerRadian = 2 * Math.PI * rhythm.hz() * DELAY_SECONDS_PER_RADIAN;
        inPhase = new double[field.length];
        quadrature = new double[field.length];
        for (int n = 0; n < field.length; n++) {
            inPhase[n] = rhythm.microvolts() * field[n] * StrictMath.cos(lagPerRadian * distances[n]);
            quadrature[n] = rhythm.microvolts() * field[n] * StrictMath.sin(lagPerRadian * distances[n]);
        }
        real = noise.next();
        imaginary = noise.next();
    }

    @Override
    public void addTo(double[] microvolts, long sample) {
        double turned = turnCos * real - turnSin * imaginary + drive * noise.next();
        imaginary = turnSin * real + turnCos * imaginary + drive * noise.next();
        real = turned;
        Head.add(real, inPhase, microvolts);
        Head.add(imaginary, quadrature, microvolts);
    }
}
