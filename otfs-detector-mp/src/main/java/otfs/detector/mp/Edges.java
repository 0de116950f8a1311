package otfs.detector.mp;

import static otfs.detector.mp.Tile.GAIN;
import static otfs.detector.mp.Tile.LANES;
import static otfs.detector.mp.Tile.MESSAGE;

import otfs.dsp.Simd;

/**
 * The loops over the edges of a tile, in plain Java. {@link VectorEdges} does the same operations in the same order, so
 * the results agree to the last bit on every machine.
 *
 * <p>A message is three numbers whatever the constellation. The log-likelihood −|y − μ − h·a|²/σ² is a parabola in a,
 * and so is a sum of them. A received cell needs only the mean and variance of p(a), and damping makes those of a
 * mixture. Single precision doubles the speed, and resolves noise down to 60 dB below the signal.
 */
sealed class Edges permits VectorEdges {
    /** Stands in for no information at all, so that it can be divided by. */
    static final float LEAST_PRECISION = 1e-20f;

    /** Adding this rounds to an integer, which then stands in the lowest bits. */
    static final float ROUNDER = 0x1.8p23f;

    /** No level gets a weight below 2 to the minus this, which keeps subnormal numbers away. */
    static final float MOST_HALVINGS = 40;

    /** The Taylor series of 2^x, whose error is 1e-7 for |x| ≤ 1/2. */
    static final float C1 = 0.69314718f;

    static final float C2 = C1 * C1 / 2;
    static final float C3 = C2 * C1 / 3;
    static final float C4 = C3 * C1 / 4;
    static final float C5 = C4 * C1 / 5;
    static final float C6 = C5 * C1 / 6;

    static Edges best() {
        if (!Simd.isEnabled()) {
            return new Edges();
        }
        ModuleLayer.boot().findModule("jdk.incubator.vector").ifPresent(Edges.class.getModule()::addReads);
        return new VectorEdges();
    }

    /** Writes the parabola 2·Re(a*·η) − λ·|a|² that comes in along each edge, as η and λ, and after them their sum. */
    void listen(Tile tile, Residuals residuals) {
        float[] sums = residuals.values;
        for (int lane = 0; lane < LANES; lane++) {
            float allRe = 0;
            float allIm = 0;
            float allPrecision = 0;
            for (int e = 0; e < tile.edges; e++) {
                int g = tile.gainsAt + e * GAIN + lane;
                int m = tile.messagesAt + e * MESSAGE + lane;
                int y = tile.targets[e] + tile.column + lane;
                int i = e * LANES + lane;
                float hRe = tile.gains[g];
                float hIm = tile.gains[g + LANES];
                float power = hRe * hRe + hIm * hIm;
                float yRe = sums[y];
                float yIm = sums[y + residuals.stride];
                // Rounding can take the difference below zero.
                float others = Math.abs(sums[y + 2 * residuals.stride] - power * tile.messages[m + 2 * LANES]);
                float weight = 1 / (others + tile.noise[e]);
                tile.re[i] = (hRe * yRe + hIm * yIm + power * tile.messages[m]) * weight;
                tile.im[i] = (hRe * yIm - hIm * yRe + power * tile.messages[m + LANES]) * weight;
                tile.precisions[i] = power * weight;
                allRe += tile.re[i];
                allIm += tile.im[i];
                allPrecision += tile.precisions[i];
            }
            tile.re[tile.beliefAt() + lane] = allRe;
            tile.im[tile.beliefAt() + lane] = allIm;
            tile.precisions[tile.beliefAt() + lane] = allPrecision;
        }
    }

    /** Replaces each edge's parabola by the sum of the others, and turns every η into the estimate η/λ. */
    void leaveOneOut(Tile tile) {
        for (int lane = 0; lane < LANES; lane++) {
            int belief = tile.beliefAt() + lane;
            float allRe = tile.re[belief];
            float allIm = tile.im[belief];
            float allPrecision = tile.precisions[belief];
            tile.re[belief] = 0;
            tile.im[belief] = 0;
            tile.precisions[belief] = 0;
            for (int i = lane; i <= belief; i += LANES) {
                tile.precisions[i] = allPrecision - tile.precisions[i] + LEAST_PRECISION;
                float variance = 1 / tile.precisions[i];
                tile.re[i] = (allRe - tile.re[i]) * variance;
                tile.im[i] = (allIm - tile.im[i]) * variance;
                tile.variances[i] = 0;
            }
        }
    }

    /**
     * Writes the posterior means on one axis, and adds their variances. Levels are weighed against the nearest one, so
     * no weight overflows, their total never vanishes, and two levels need one exponential.
     */
    void weigh(Tile tile, Axis axis, float[] estimates, float[] means) {
        int lowest = Float.floatToRawIntBits(ROUNDER);
        for (int i = 0; i < tile.beliefAt() + LANES; i++) {
            float position = estimates[i] * axis.perGap() + axis.middle();
            int rounded = Float.floatToRawIntBits(position + ROUNDER);
            int nearestBits = Math.min(Math.max(rounded, lowest), lowest + axis.levels() - 1);
            float nearest = Float.intBitsToFloat(nearestBits);
            float offset = position - (nearest - ROUNDER);
            float sharpness = tile.precisions[i] * axis.sharpness();
            float total = 1;
            float first = 0;
            float second = 0;
            for (int other = 1; other < axis.levels(); other++) {
                float step = Float.intBitsToFloat(nearestBits ^ other) - nearest;
                float weight = halve((step - offset - offset) * (step * sharpness));
                total += weight;
                first += weight * step;
                second += weight * step * step;
            }
            float scale = axis.gap() / total;
            float shift = first * scale;
            means[i] = (nearest - ROUNDER - axis.middle()) * axis.gap() + shift;
            tile.variances[i] += second * scale * axis.gap() - shift * shift;
        }
    }

    /** 2^−|times|. Positive floats are ordered as their bits are. */
    private static float halve(float times) {
        float x = Float.intBitsToFloat(
                Math.min(Float.floatToRawIntBits(times) & Integer.MAX_VALUE, Float.floatToRawIntBits(MOST_HALVINGS)));
        float whole = x + ROUNDER;
        float r = whole - ROUNDER - x;
        float square = r * r;
        float power = ((square * C6 + (r * C5 + C4)) * square + (r * C3 + C2)) * square + (r * C1 + 1);
        return Float.intBitsToFloat(Float.floatToRawIntBits(power) - (Float.floatToRawIntBits(whole) << 23));
    }

    /** Moves the messages towards the tile's means and variances, and adds their interference to the residuals. */
    void answer(Tile tile, float damping, Residuals residuals) {
        float[] sums = residuals.values;
        float[] messages = tile.messages;
        float kept = 1 - damping;
        for (int e = 0; e < tile.edges; e++) {
            for (int lane = 0; lane < LANES; lane++) {
                int g = tile.gainsAt + e * GAIN + lane;
                int m = tile.messagesAt + e * MESSAGE + lane;
                int y = tile.targets[e] + tile.column + lane;
                int i = e * LANES + lane;
                // With no weight on what is new, the message of an empty cell stays zero.
                float fresh = tile.isData[tile.firstCell + lane] * damping;
                float stepRe = tile.meanRe[i] - messages[m];
                float stepIm = tile.meanIm[i] - messages[m + LANES];
                float re = stepRe * fresh + messages[m];
                float im = stepIm * fresh + messages[m + LANES];
                float variance = ((stepRe * stepRe + stepIm * stepIm) * kept + tile.variances[i]) * fresh
                        + messages[m + 2 * LANES] * kept;
                messages[m] = re;
                messages[m + LANES] = im;
                messages[m + 2 * LANES] = variance;
                float hRe = tile.gains[g];
                float hIm = tile.gains[g + LANES];
                sums[y] -= hRe * re - hIm * im;
                sums[y + residuals.stride] -= hRe * im + hIm * re;
                sums[y + 2 * residuals.stride] += (hRe * hRe + hIm * hIm) * variance;
            }
        }
    }
}
