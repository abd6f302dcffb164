package vigil.dsp.spline;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;
import vigil.dsp.montage.Position;

/** Perrin's spherical splines (1989), with MNE's defaults. Results are weights, {@code [output][input channel]}. */
public final class SphericalSpline {
    private static final int STIFFNESS = 4;
    private static final int LEGENDRE_TERMS = 50;
    private static final double REGULARISATION = 1e-5;

    private final double[][] potential;
    private final List<Position> sites;

    /** Tabulates the spline between these sites, so that many subsets of them are cheap to interpolate from. */
    public SphericalSpline(List<Position> sites) {
        this.sites = List.copyOf(sites);
        potential = tabulate(STIFFNESS);
    }

    /** Current source density at each site, on a head of radius 1. */
    public static double[][] laplacian(List<Position> sites) {
        SphericalSpline spline = new SphericalSpline(sites);
        int[] all = IntStream.range(0, sites.size()).toArray();
        return spline.weights(all, all, spline.tabulate(STIFFNESS - 1), 0);
    }

    /** Predicts the sites with the indices {@code to} from those with the indices {@code from}. Rows sum to 1. */
    public double[][] interpolation(int[] from, int[] to) {
        return weights(from, to, potential, 1);
    }

    static double green(int stiffness, double cosine) {
        double sum = 0;
        double previous = 1;
        double legendre = cosine;
        for (int n = 1; n <= LEGENDRE_TERMS; n++) {
            double term = (2 * n + 1) * legendre;
            for (int power = 0; power < stiffness; power++) {
                term /= n * (n + 1);
            }
            sum += term;
            double next = ((2 * n + 1) * cosine * legendre - n * previous) / (n + 1);
            previous = legendre;
            legendre = next;
        }
        return sum / (4 * Math.PI);
    }

    private double[][] tabulate(int stiffness) {
        double[][] table = new double[sites.size()][sites.size()];
        for (int a = 0; a < table.length; a++) {
            for (int b = 0; b <= a; b++) {
                table[a][b] = green(stiffness, sites.get(a).dot(sites.get(b)));
                table[b][a] = table[a][b];
            }
        }
        return table;
    }

    /** The bordered system is symmetric, so solving it for an output's kernel gives that output's weights. */
    private double[][] weights(int[] from, int[] to, double[][] kernel, double constant) {
        LinearSolverLu_DDRM solver = new LinearSolverLu_DDRM(new LUDecompositionAlt_DDRM());
        solver.setA(borderedSystem(from));
        DMatrixRMaj target = new DMatrixRMaj(from.length + 1, 1);
        DMatrixRMaj solution = new DMatrixRMaj(from.length + 1, 1);
        double[][] weights = new double[to.length][from.length];
        for (int output = 0; output < to.length; output++) {
            for (int a = 0; a < from.length; a++) {
                target.data[a] = kernel[to[output]][from[a]];
            }
            target.data[from.length] = constant;
            solver.solve(target, solution);
            System.arraycopy(solution.data, 0, weights[output], 0, from.length);
        }
        return weights;
    }

    private DMatrixRMaj borderedSystem(int[] from) {
        DMatrixRMaj system = new DMatrixRMaj(from.length + 1, from.length + 1);
        for (int a = 0; a < from.length; a++) {
            for (int b = 0; b < from.length; b++) {
                system.set(a, b, potential[from[a]][from[b]] + (a == b ? REGULARISATION : 0));
            }
            system.set(a, from.length, 1);
            system.set(from.length, a, 1);
        }
        return system;
    }
}
