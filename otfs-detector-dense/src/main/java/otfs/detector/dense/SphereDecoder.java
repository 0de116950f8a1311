package otfs.detector.dense;

import java.util.Arrays;
import otfs.api.Constellation;
import otfs.api.Tally;

/**
 * Minimises xᵀGx − 2bᵀx over vectors of PAM levels, for a positive semi-definite G.
 *
 * <p>With G + αI = RᵀR and Rᵀz = b, that is ‖z − Rx‖² + α·Σ(peak² − x_i²) but for a constant. No term is negative, so a
 * depth-first search can drop a branch as soon as its sum reaches that of the best leaf. Any α > 0 gives the same
 * minimum, and makes R regular.
 */
final class SphereDecoder {
    /** The least α, against the mean eigenvalue, that rounding leaves intact. */
    private static final double LEAST_LOADING = 1e-12;

    private final Constellation constellation;
    private final int size;
    private final int mostNodes;
    private final Tally tally;

    /** Which unknown stands at each depth; the search starts from the last. */
    private final int[] order;

    /** Row i holds column i of R. */
    private final double[][] factor;

    /** For each unknown, its diagonal entry in what is left to factorise. */
    private final double[] pivots;

    /** Row i holds z − Rx, with the unknowns after i chosen. */
    private final double[][] residuals;

    private final double[] amplitudes;
    private final double[] penalties;
    private final double[][] costs;
    private final int[] path;
    private final int[] best;
    private double radius;
    private int nodes;
    private long operations;

    SphereDecoder(Constellation constellation, int size, int mostNodes, Tally tally) {
        this.mostNodes = mostNodes;
        this.constellation = constellation;
        this.size = size;
        this.tally = tally;
        order = new int[size];
        factor = new double[size][size];
        pivots = new double[size];
        residuals = new double[size][size];
        amplitudes = new double[constellation.levels()];
        for (int level = 0; level < amplitudes.length; level++) {
            amplitudes[level] = constellation.amplitude(level);
        }
        penalties = new double[amplitudes.length];
        costs = new double[size][amplitudes.length];
        path = new int[size];
        best = new int[size];
    }

    /** Writes the level of each unknown, and returns the nodes visited. The noise only steers the search. */
    int minimise(double[][] gram, double[] matched, double noiseVariance, int[] levels) {
        double loading = loading(gram, noiseVariance);
        for (int level = 0; level < amplitudes.length; level++) {
            penalties[level] = loading * (amplitudes[0] * amplitudes[0] - amplitudes[level] * amplitudes[level]);
        }
        operations = 0;
        factorise(gram, matched, loading);
        // Two real operations count as one.
        tally.add("factor", operations / 2.0);
        operations = 0;
        nodes = 0;
        radius = Double.POSITIVE_INFINITY;
        Arrays.fill(best, 0);
        descend(size - 1, 0);
        tally.add("search", operations / 2.0);
        tally.addComparisons(2.0 * nodes * amplitudes.length);
        if (nodes >= mostNodes) {
            tally.addEvents("searches cut short, whose answer may not be the most likely", 1);
        }
        for (int depth = 0; depth < size; depth++) {
            levels[order[depth]] = best[depth];
        }
        return nodes;
    }

    /** The MMSE loading prunes best, but only with two levels, where the penalties vanish. */
    private double loading(double[][] gram, double noiseVariance) {
        double mean = 0;
        for (int i = 0; i < size; i++) {
            mean += gram[i][i] / size;
        }
        double noise = noiseVariance * constellation.axes() / 2;
        double wanted = amplitudes.length == 2 ? Math.min(noise, Math.sqrt(noise * mean)) : 0;
        return Math.max(wanted, LEAST_LOADING * mean);
    }

    /** Cholesky with the weakest unknown first, so that the search starts with the strongest. */
    private void factorise(double[][] gram, double[] matched, double loading) {
        double[] z = residuals[size - 1];
        for (int i = 0; i < size; i++) {
            order[i] = i;
            pivots[i] = gram[i][i] + loading;
        }
        for (int i = 0; i < size; i++) {
            bringWeakestTo(i);
            double pivot = Math.sqrt(pivots[order[i]]);
            factor[i][i] = pivot;
            z[i] = (matched[order[i]] - dot(factor[i], z, i)) / pivot;
            for (int j = i + 1; j < size; j++) {
                factor[j][i] = (gram[order[i]][order[j]] - dot(factor[i], factor[j], i)) / pivot;
                pivots[order[j]] -= factor[j][i] * factor[j][i];
            }
            operations += (2L * i + 3) * (size - i);
        }
    }

    private void bringWeakestTo(int i) {
        int weakest = i;
        for (int j = i + 1; j < size; j++) {
            if (pivots[order[j]] < pivots[order[weakest]]) {
                weakest = j;
            }
        }
        int unknown = order[weakest];
        order[weakest] = order[i];
        order[i] = unknown;
        double[] column = factor[weakest];
        factor[weakest] = factor[i];
        factor[i] = column;
    }

    private static double dot(double[] a, double[] b, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Tries the levels of one unknown from the cheapest up. */
    private void descend(int depth, double costSoFar) {
        double[] column = factor[depth];
        double[] residual = residuals[depth];
        double[] cost = costs[depth];
        for (int level = 0; level < cost.length; level++) {
            double miss = residual[depth] - column[depth] * amplitudes[level];
            cost[level] = costSoFar + miss * miss + penalties[level];
        }
        operations += 5L * cost.length;
        for (int level = cheapest(cost); cost[level] < radius && nodes < mostNodes; level = cheapest(cost)) {
            nodes++;
            path[depth] = level;
            if (depth == 0) {
                radius = cost[level];
                System.arraycopy(path, 0, best, 0, size);
                return;
            }
            double[] next = residuals[depth - 1];
            double amplitude = amplitudes[level];
            for (int i = 0; i < depth; i++) {
                next[i] = residual[i] - column[i] * amplitude;
            }
            operations += 2L * depth;
            descend(depth - 1, cost[level]);
            cost[level] = Double.POSITIVE_INFINITY;
        }
    }

    private static int cheapest(double[] cost) {
        int cheapest = 0;
        for (int level = 1; level < cost.length; level++) {
            if (cost[level] < cost[cheapest]) {
                cheapest = level;
            }
        }
        return cheapest;
    }
}
