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

    /** No level gets less weight than this, which keeps subnormal numbers away. */
    static final float LEAST_WEIGHT = 1e-12f;

    /** Adding this and taking it away again rounds to an integer. */
    static final float ROUNDER = 0x1.8p23f;

    /** exp(x) is computed as exp(x/32)^32, by squaring this many times. */
    static final int SQUARINGS = 5;

    /** The Taylor series of exp(x/32). */
    static final float C1 = 1f / (1 << SQUARINGS);

    static final float C2 = C1 * C1 / 2;
    static final float C3 = C2 * C1 / 3;
    static final float C4 = C3 * C1 / 4;

    static Edges best() {
        if (!Simd.isEnabled()) {
            return new Edges();
        }
        ModuleLayer.boot().findModule("jdk.incubator.vector").ifPresent(Edges.class.getModule()::addReads);
        return new VectorEdges();
    }

    /** Writes the η and λ that come in along each edge, and their totals. */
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
                tile.real.pulls()[i] = (hRe * yRe + hIm * yIm + power * tile.messages[m]) * weight;
                tile.imaginary.pulls()[i] = (hRe * yIm - hIm * yRe + power * tile.messages[m + LANES]) * weight;
                tile.precisions[i] = power * weight;
                allRe += tile.real.pulls()[i];
                allIm += tile.imaginary.pulls()[i];
                allPrecision += tile.precisions[i];
            }
            tile.real.totals()[lane] = allRe;
            tile.imaginary.totals()[lane] = allIm;
            tile.totalPrecisions[lane] = allPrecision;
        }
    }

    /** Writes the means and variances on an axis of two levels ±a, where the odds against +a are exp(−4a·η). */
    void weighTwo(Tile tile, Axis axis, Tile.Part part) {
        float gap = axis.gap();
        for (int i = 0; i < tile.beliefAt() + LANES; i++) {
            float logOdds = (part.totals()[i % LANES] - part.pulls()[i]) * (2 * gap);
            float x = Math.abs(logOdds) + LEAST_PRECISION;
            float fromLikelier = gap / (exp(x) + 1) + LEAST_WEIGHT;
            part.means()[i] = logOdds / x * (gap / 2 - fromLikelier);
            part.variances()[i] = fromLikelier * (gap - fromLikelier);
        }
    }

    /** The same for more levels. They are weighed against the nearest, so their total never vanishes. */
    void weighMany(Tile tile, Axis axis, Tile.Part part) {
        float gap = axis.gap();
        for (int i = 0; i < tile.beliefAt() + LANES; i++) {
            float precision = (tile.totalPrecisions[i % LANES] - tile.precisions[i] + LEAST_PRECISION) * gap;
            float position = (part.totals()[i % LANES] - part.pulls()[i]) / precision + axis.middle();
            float nearest = Math.min(Math.max(position, 0), axis.levels() - 1) + ROUNDER - ROUNDER;
            float twiceOffset = (position - nearest) * 2;
            float sharpness = precision * gap;
            float total = 0;
            float first = 0;
            float second = 0;
            for (int level = 0; level < axis.levels(); level++) {
                float step = level - nearest;
                float weight = 1 / exp((step - twiceOffset) * (step * sharpness)) + LEAST_WEIGHT;
                total += weight;
                first += weight * step;
                second += weight * step * step;
            }
            float scale = gap / total;
            float shift = first * scale;
            part.means()[i] = (nearest - axis.middle()) * gap + shift;
            part.variances()[i] = second * scale * gap - shift * shift;
        }
    }

    /** For x ≥ 0. Its reciprocal, which is a weight, is within 3e-6 of exp(−x). It may overflow to infinity. */
    private static float exp(float x) {
        float power = (((x * C4 + C3) * x + C2) * x + C1) * x + 1;
        for (int i = 0; i < SQUARINGS; i++) {
            power *= power;
        }
        return power;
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
                float stepRe = tile.real.means()[i] - messages[m];
                float stepIm = tile.imaginary.means()[i] - messages[m + LANES];
                float re = stepRe * fresh + messages[m];
                float im = stepIm * fresh + messages[m + LANES];
                float own = tile.real.variances()[i] + tile.imaginary.variances()[i];
                float spread = (stepRe * stepRe + stepIm * stepIm) * kept + own;
                float variance = spread * fresh + messages[m + 2 * LANES] * kept;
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
