package otfs.api.detector;

import org.jspecify.annotations.Nullable;
import otfs.api.ComplexArray;
import otfs.api.Constellation;

/** Turns estimates z = gain·x + CN(0, variance) into decisions and exact LLRs. */
final class Demapper {
    /** Keeps LLRs finite when there is no noise. */
    private static final double LEAST_VARIANCE = 1e-30;

    private Demapper() {}

    static void slice(Constellation constellation, ComplexArray estimates, double @Nullable [] gains, int[] symbols) {
        double[] re = estimates.re();
        double[] im = estimates.im();
        if (constellation == Constellation.BPSK) {
            for (int i = 0; i < symbols.length; i++) {
                symbols[i] = signBit(re[i]);
            }
        } else if (constellation == Constellation.QPSK) {
            for (int i = 0; i < symbols.length; i++) {
                symbols[i] = signBit(re[i]) << 1 | signBit(im[i]);
            }
        } else {
            for (int i = 0; i < symbols.length; i++) {
                double scale = gains != null && gains[i] > 0 ? 1 / gains[i] : 1;
                symbols[i] = constellation.nearest(re[i] * scale, im[i] * scale);
            }
        }
    }

    static void llrs(
            Constellation constellation, ComplexArray estimates, double[] gains, double[] variances, double[] llrs) {
        int axes = constellation.axes();
        int bits = constellation.bits();
        var scores = new double[constellation.levels()];
        for (int i = 0; i < gains.length; i++) {
            double precision = 1 / Math.max(variances[i], LEAST_VARIANCE);
            for (int axis = 0; axis < axes; axis++) {
                double z = axis == 0 ? estimates.re()[i] : estimates.im()[i];
                for (int level = 0; level < scores.length; level++) {
                    double mean = gains[i] * constellation.amplitude(level);
                    scores[level] = mean * (2 * z - mean) * precision;
                }
                for (int bit = axis, mask = scores.length >> 1; bit < bits; bit += axes, mask >>= 1) {
                    llrs[i * bits + bit] =
                            logSum(constellation, scores, mask, 0) - logSum(constellation, scores, mask, mask);
                }
            }
        }
    }

    /** ln Σ exp(score) over the levels whose label has the given value under the mask. */
    private static double logSum(Constellation constellation, double[] scores, int mask, int value) {
        double best = Double.NEGATIVE_INFINITY;
        for (int level = 0; level < scores.length; level++) {
            if ((constellation.label(level) & mask) == value) {
                best = Math.max(best, scores[level]);
            }
        }
        if (scores.length == 2) {
            return best;
        }
        double sum = 0;
        for (int level = 0; level < scores.length; level++) {
            if ((constellation.label(level) & mask) == value) {
                sum += Math.exp(scores[level] - best);
            }
        }
        return best + Math.log(sum);
    }

    /** A comparison would be a branch that no processor can predict. */
    private static int signBit(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }
}
