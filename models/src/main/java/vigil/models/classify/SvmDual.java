package vigil.models.classify;

import vigil.dsp.math.Rows;

/**
 * The dual problem of a two-class SVM, by sequential minimal optimisation with the second-order choice of pairs (Fan,
 * Chen and Lin 2005). It solves what libsvm solves, but can restart from a solution with some rows taken out, which
 * needs a few steps where a new fit needs a hundred.
 */
final class SvmDual {
    private static final double TOLERANCE = 1e-3;
    private static final double LEAST_CURVATURE = 1e-12;
    private static final int MOST_STEPS = 10_000_000;

    private final double[][] gram;
    private final double[] diagonal;
    private final double[] signs;

    /** Each row's multiplier times its sign. They sum to zero, and lie between {@code lower} and {@code upper}. */
    private final double[] coefficients;

    private final double[] lower;
    private final double[] upper;

    /** Each row's sign less its value without the bias. */
    private final double[] residuals;

    /**
     * Zero where a coefficient can still rise, or fall; minus infinity where it cannot. Adding these takes the place of
     * a branch that the processor could not predict.
     */
    private final double[] canRise;

    private final double[] canFall;

    private double bias;

    /** A row's signed cost gives its class. Rows of cost zero take no part, yet get a margin. */
    SvmDual(double[][] gram, double[] signedCosts) {
        int count = signedCosts.length;
        this.gram = gram;
        diagonal = new double[count];
        signs = new double[count];
        coefficients = new double[count];
        lower = new double[count];
        upper = new double[count];
        canRise = new double[count];
        canFall = new double[count];
        for (int row = 0; row < count; row++) {
            diagonal[row] = gram[row][row];
            signs[row] = Math.signum(signedCosts[row]);
            lower[row] = Math.min(0, signedCosts[row]);
            upper[row] = Math.max(0, signedCosts[row]);
            noteRoom(row);
        }
        residuals = signs.clone();
        solve();
    }

    private SvmDual(SvmDual solved, double[][] gram, double[] diagonal) {
        this.gram = gram;
        this.diagonal = diagonal;
        signs = solved.signs;
        coefficients = solved.coefficients.clone();
        lower = solved.lower.clone();
        upper = solved.upper.clone();
        residuals = solved.residuals.clone();
        canRise = solved.canRise.clone();
        canFall = solved.canFall.clone();
    }

    /** The solution for other features of the same rows. Starting from this one saves most steps. */
    SvmDual on(double[][] otherGram) {
        SvmDual next = new SvmDual(this, otherGram, new double[diagonal.length]);
        for (int row = 0; row < diagonal.length; row++) {
            next.diagonal[row] = otherGram[row][row];
            next.residuals[row] = signs[row] - Rows.dot(otherGram[row], coefficients);
        }
        next.solve();
        return next;
    }

    double margin(int row) {
        return signs[row] - residuals[row] + bias;
    }

    LinearFunction function(double[][] rows) {
        double[] weights = new double[rows[0].length];
        for (int row = 0; row < rows.length; row++) {
            for (int i = 0; i < weights.length; i++) {
                weights[i] += coefficients[row] * rows[row][i];
            }
        }
        return new LinearFunction(weights, bias);
    }

    /** The solution had these rows never been there. Only support vectors change it. */
    SvmDual without(int[] rows) {
        boolean supporting = false;
        for (int row : rows) {
            supporting |= coefficients[row] != 0;
        }
        if (!supporting) {
            return this;
        }
        SvmDual rest = new SvmDual(this, gram, diagonal);
        for (int row : rows) {
            rest.lower[row] = 0;
            rest.upper[row] = 0;
            rest.noteRoom(row);
        }
        for (int row : rows) {
            rest.handOver(row);
        }
        rest.solve();
        return rest;
    }

    /** Moves a leaving row's coefficient to the rows that most want it, keeping the sum at zero. */
    private void handOver(int row) {
        while (coefficients[row] != 0) {
            boolean positive = coefficients[row] > 0;
            int heir = positive ? highestRaisable() : lowestLowerable();
            if (heir < 0) {
                coefficients[row] = 0; // only rounding error was left
                noteRoom(row);
            } else if (positive) {
                move(heir, row, Double.POSITIVE_INFINITY);
            } else {
                move(row, heir, Double.POSITIVE_INFINITY);
            }
        }
    }

    private void solve() {
        for (int step = 0; step < MOST_STEPS; step++) {
            int rising = highestRaisable();
            int falling = rising < 0 ? -1 : partnerOf(rising);
            if (falling < 0) {
                break;
            }
            move(rising, falling, (residuals[rising] - residuals[falling]) / curvature(rising, falling));
        }
        bias = bestBias();
    }

    private int highestRaisable() {
        int best = -1;
        double highest = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < residuals.length; row++) {
            if (residuals[row] + canRise[row] > highest) {
                highest = residuals[row];
                best = row;
            }
        }
        return best;
    }

    private int lowestLowerable() {
        int best = -1;
        double lowest = Double.POSITIVE_INFINITY;
        for (int row = 0; row < residuals.length; row++) {
            if (residuals[row] - canFall[row] < lowest) {
                lowest = residuals[row];
                best = row;
            }
        }
        return best;
    }

    /** The row whose exchange with {@code rising} gains most (gap² / curvature), or −1 at the optimum. */
    private int partnerOf(int rising) {
        double[] products = gram[rising];
        double top = residuals[rising];
        double own = diagonal[rising] + LEAST_CURVATURE;
        int best = -1;
        double bestGain = 0;
        for (int row = 0; row < residuals.length; row++) {
            double gap = top - residuals[row] + canFall[row];
            double signedSquare = gap * Math.abs(gap);
            double curvature = Math.abs(own + diagonal[row] - 2 * products[row]);
            if (signedSquare > bestGain * curvature) {
                bestGain = signedSquare / curvature;
                best = row;
            }
        }
        // The best row's gap nearly always shows that this is no optimum, without a search for the widest.
        boolean open =
                best >= 0 && (top - residuals[best] >= TOLERANCE || top - residuals[lowestLowerable()] >= TOLERANCE);
        return open ? best : -1;
    }

    private void noteRoom(int row) {
        canRise[row] = coefficients[row] < upper[row] ? 0 : Double.NEGATIVE_INFINITY;
        canFall[row] = coefficients[row] > lower[row] ? 0 : Double.NEGATIVE_INFINITY;
    }

    private double curvature(int a, int b) {
        double distance = diagonal[a] + diagonal[b] - 2 * gram[a][b];
        return distance > LEAST_CURVATURE ? distance : LEAST_CURVATURE;
    }

    private void move(int rising, int falling, double wanted) {
        double roomUp = upper[rising] - coefficients[rising];
        double roomDown = coefficients[falling] - lower[falling];
        double step = Math.min(wanted, Math.min(roomUp, roomDown));
        coefficients[rising] = step == roomUp ? upper[rising] : coefficients[rising] + step;
        coefficients[falling] = step == roomDown ? lower[falling] : coefficients[falling] - step;
        noteRoom(rising);
        noteRoom(falling);
        double[] risingProducts = gram[rising];
        double[] fallingProducts = gram[falling];
        for (int row = 0; row < residuals.length; row++) {
            residuals[row] -= step * (risingProducts[row] - fallingProducts[row]);
        }
    }

    /** Rows on the margin fix the bias. Without any it may lie anywhere in a range, and takes the middle. */
    private double bestBias() {
        double sum = 0;
        int onMargin = 0;
        for (int row = 0; row < residuals.length; row++) {
            if (canRise[row] + canFall[row] == 0) {
                sum += residuals[row];
                onMargin++;
            }
        }
        if (onMargin > 0) {
            return sum / onMargin;
        }
        int highest = highestRaisable();
        int lowest = lowestLowerable();
        return highest < 0 || lowest < 0
                ? residuals[Math.max(highest, lowest)]
                : (residuals[highest] + residuals[lowest]) / 2;
    }
}
