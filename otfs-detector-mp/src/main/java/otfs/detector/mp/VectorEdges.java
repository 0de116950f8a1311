package otfs.detector.mp;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.zero;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;
import static otfs.detector.mp.Tile.GAIN;
import static otfs.detector.mp.Tile.LANES;
import static otfs.detector.mp.Tile.MESSAGE;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops of {@link Edges} on the Vector API. They have no helper methods, because the JIT stops inlining in a method
 * this large, and would then allocate each vector that crosses a call.
 */
final class VectorEdges extends Edges {
    private static final VectorSpecies<Float> S =
            FloatVector.SPECIES_PREFERRED.length() <= LANES ? FloatVector.SPECIES_PREFERRED : FloatVector.SPECIES_512;
    private static final int WIDTH = S.length();

    @Override
    void listen(Tile tile, Residuals residuals) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            listen(tile, residuals.values, residuals.stride, lane);
        }
    }

    private static void listen(Tile tile, float[] sums, int stride, int lane) {
        float[] gains = tile.gains;
        float[] messages = tile.messages;
        float[] outRe = tile.re;
        float[] outIm = tile.im;
        float[] precisions = tile.precisions;
        int[] targets = tile.targets;
        float[] noise = tile.noise;
        int edges = tile.edges;
        int gainsAt = tile.gainsAt + lane;
        int messagesAt = tile.messagesAt + lane;
        int column = tile.column + lane;
        var allRe = zero(S);
        var allIm = allRe;
        var allPrecision = allRe;
        for (int e = 0; e < edges; e++) {
            int m = messagesAt + e * MESSAGE;
            int y = targets[e] + column;
            var hRe = fromArray(S, gains, gainsAt + e * GAIN);
            var hIm = fromArray(S, gains, gainsAt + e * GAIN + LANES);
            var power = hRe.mul(hRe).add(hIm.mul(hIm));
            var yRe = fromArray(S, sums, y);
            var yIm = fromArray(S, sums, y + stride);
            var own = power.mul(fromArray(S, messages, m + 2 * LANES));
            var others = fromArray(S, sums, y + 2 * stride).sub(own).abs();
            var weight = broadcast(S, 1f).div(others.add(noise[e]));
            var re = hRe.mul(yRe)
                    .add(hIm.mul(yIm))
                    .add(power.mul(fromArray(S, messages, m)))
                    .mul(weight);
            var im = hRe.mul(yIm)
                    .sub(hIm.mul(yRe))
                    .add(power.mul(fromArray(S, messages, m + LANES)))
                    .mul(weight);
            var precision = power.mul(weight);
            re.intoArray(outRe, e * LANES + lane);
            im.intoArray(outIm, e * LANES + lane);
            precision.intoArray(precisions, e * LANES + lane);
            allRe = allRe.add(re);
            allIm = allIm.add(im);
            allPrecision = allPrecision.add(precision);
        }
        allRe.intoArray(outRe, edges * LANES + lane);
        allIm.intoArray(outIm, edges * LANES + lane);
        allPrecision.intoArray(precisions, edges * LANES + lane);
    }

    @Override
    void leaveOneOut(Tile tile) {
        float[] re = tile.re;
        float[] im = tile.im;
        float[] precisions = tile.precisions;
        float[] variances = tile.variances;
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            int belief = tile.beliefAt() + lane;
            var allRe = fromArray(S, re, belief);
            var allIm = fromArray(S, im, belief);
            var allPrecision = fromArray(S, precisions, belief);
            zero(S).intoArray(re, belief);
            zero(S).intoArray(im, belief);
            zero(S).intoArray(precisions, belief);
            for (int i = lane; i <= belief; i += LANES) {
                var precision = allPrecision.sub(fromArray(S, precisions, i)).add(LEAST_PRECISION);
                var variance = broadcast(S, 1f).div(precision);
                precision.intoArray(precisions, i);
                allRe.sub(fromArray(S, re, i)).mul(variance).intoArray(re, i);
                allIm.sub(fromArray(S, im, i)).mul(variance).intoArray(im, i);
                zero(S).intoArray(variances, i);
            }
        }
    }

    @Override
    void weigh(Tile tile, Axis axis, float[] estimates, float[] means) {
        float[] precisions = tile.precisions;
        float[] variances = tile.variances;
        int lowest = Float.floatToRawIntBits(ROUNDER);
        int mostHalvings = Float.floatToRawIntBits(MOST_HALVINGS);
        int levels = axis.levels();
        float gap = axis.gap();
        float perGap = axis.perGap();
        float middle = axis.middle();
        float unitSharpness = axis.sharpness();
        int count = tile.beliefAt() + LANES;
        for (int i = 0; i < count; i += WIDTH) {
            var position = fromArray(S, estimates, i).mul(perGap).add(middle);
            var nearestBits =
                    position.add(ROUNDER).reinterpretAsInts().max(lowest).min(lowest + levels - 1);
            var nearest = nearestBits.reinterpretAsFloats();
            var offset = position.sub(nearest.sub(ROUNDER));
            var sharpness = fromArray(S, precisions, i).mul(unitSharpness);
            var total = broadcast(S, 1f);
            var first = zero(S);
            var second = first;
            for (int other = 1; other < levels; other++) {
                var step =
                        nearestBits.lanewise(XOR, other).reinterpretAsFloats().sub(nearest);
                var times = step.sub(offset).sub(offset).mul(step.mul(sharpness));
                var x = times.reinterpretAsInts()
                        .and(Integer.MAX_VALUE)
                        .min(mostHalvings)
                        .reinterpretAsFloats();
                var whole = x.add(ROUNDER);
                var r = whole.sub(ROUNDER).sub(x);
                var square = r.mul(r);
                var high = square.mul(C6).add(r.mul(C5).add(C4)).mul(square);
                var power =
                        high.add(r.mul(C3).add(C2)).mul(square).add(r.mul(C1).add(1f));
                var exponent = whole.reinterpretAsInts().lanewise(LSHL, 23);
                var weight = power.reinterpretAsInts().sub(exponent).reinterpretAsFloats();
                var moment = weight.mul(step);
                total = total.add(weight);
                first = first.add(moment);
                second = second.add(moment.mul(step));
            }
            var scale = broadcast(S, gap).div(total);
            var shift = first.mul(scale);
            nearest.sub(ROUNDER).sub(middle).mul(gap).add(shift).intoArray(means, i);
            fromArray(S, variances, i)
                    .add(second.mul(scale).mul(gap).sub(shift.mul(shift)))
                    .intoArray(variances, i);
        }
    }

    @Override
    void answer(Tile tile, float damping, Residuals residuals) {
        float[] sums = residuals.values;
        int stride = residuals.stride;
        float[] gains = tile.gains;
        float[] messages = tile.messages;
        float[] meanRe = tile.meanRe;
        float[] meanIm = tile.meanIm;
        float[] variances = tile.variances;
        float[] isData = tile.isData;
        int[] targets = tile.targets;
        int gainsAt = tile.gainsAt;
        int messagesAt = tile.messagesAt;
        int column = tile.column;
        int firstCell = tile.firstCell;
        int count = tile.beliefAt();
        float kept = 1 - damping;
        for (int i = 0; i < count; i += WIDTH) {
            int e = i / LANES;
            int lane = WIDTH == LANES ? 0 : i % LANES;
            int g = gainsAt + e * GAIN + lane;
            int m = messagesAt + e * MESSAGE + lane;
            int y = targets[e] + column + lane;
            var fresh = fromArray(S, isData, firstCell + lane).mul(damping);
            var oldRe = fromArray(S, messages, m);
            var oldIm = fromArray(S, messages, m + LANES);
            var stepRe = fromArray(S, meanRe, i).sub(oldRe);
            var stepIm = fromArray(S, meanIm, i).sub(oldIm);
            var re = stepRe.mul(fresh).add(oldRe);
            var im = stepIm.mul(fresh).add(oldIm);
            var spread = stepRe.mul(stepRe).add(stepIm.mul(stepIm)).mul(kept).add(fromArray(S, variances, i));
            var variance =
                    spread.mul(fresh).add(fromArray(S, messages, m + 2 * LANES).mul(kept));
            re.intoArray(messages, m);
            im.intoArray(messages, m + LANES);
            variance.intoArray(messages, m + 2 * LANES);
            var hRe = fromArray(S, gains, g);
            var hIm = fromArray(S, gains, g + LANES);
            var power = hRe.mul(hRe).add(hIm.mul(hIm));
            fromArray(S, sums, y).sub(hRe.mul(re).sub(hIm.mul(im))).intoArray(sums, y);
            fromArray(S, sums, y + stride).sub(hRe.mul(im).add(hIm.mul(re))).intoArray(sums, y + stride);
            fromArray(S, sums, y + 2 * stride).add(power.mul(variance)).intoArray(sums, y + 2 * stride);
        }
    }
}
