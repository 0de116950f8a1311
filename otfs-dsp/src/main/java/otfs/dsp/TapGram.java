package otfs.dsp;

import otfs.api.ComplexArray;
import otfs.api.channel.TapView;

/**
 * The two sides of the normal equations of time-varying taps, Hᴴr and HᴴH. Both are summed along the samples, as the
 * taps lie. Each method returns the operations that it did.
 */
final class TapGram {
    /** How many samples' products are formed at once. */
    private static final int RUN = 512;

    private final Lanes simd = Lanes.best();
    private final BlockOrder order;
    private final BandCholesky band;
    private final int length;
    private final int cells;
    private final int tx;
    private final int rx;
    private final ComplexArray products;

    TapGram(TapShape shape, BlockOrder order, BandCholesky band) {
        this.order = order;
        this.band = band;
        length = shape.blockLength();
        cells = shape.grid.cells();
        tx = shape.antennas.tx();
        rx = shape.antennas.rx();
        products = new ComplexArray(Math.min(RUN, length));
    }

    /** The difference between the longest and the shortest delay. */
    static int span(TapView taps) {
        return taps.taps() == 0 ? 0 : taps.delay(taps.taps() - 1) - taps.delay(0);
    }

    long match(TapView taps, ComplexArray received, ComplexArray matched) {
        matched.clear();
        long operations = 0;
        for (int t = 0; t < tx; t++) {
            for (int start = 0; start < cells; start += length) {
                for (int tap = 0; tap < taps.taps(); tap++) {
                    operations += correlate(
                            matched,
                            t * cells + start,
                            taps.coefficients(),
                            gains(tap, t) + start,
                            received,
                            start,
                            cells,
                            taps.delay(tap),
                            length);
                }
            }
        }
        return operations;
    }

    /** Adds one block's HᴴH to a lane of the band. */
    long addBlock(TapView taps, int block, int lane) {
        long operations = 0;
        for (int first = 0; first < length; first += RUN) {
            int count = Math.min(RUN, length - first);
            for (int lag = 0; lag <= span(taps); lag++) {
                for (int t = 0; t < tx; t++) {
                    for (int u = lag == 0 ? t : 0; u < tx; u++) {
                        long done = multiply(taps, block * length, first, count, lag, t, u);
                        if (done > 0) {
                            scatter(first, count, lag, t, u, lane);
                        }
                        operations += done;
                    }
                }
            }
        }
        return operations;
    }

    /** Sample p of stream t meets sample p + lag of stream u through every two taps that lie {@code lag} apart. */
    private long multiply(TapView taps, int start, int first, int count, int lag, int t, int u) {
        ComplexArray g = taps.coefficients();
        long operations = 0;
        for (int early = 0, late = 0; late < taps.taps(); late++) {
            while (taps.delay(late) - taps.delay(early) > lag) {
                early++;
            }
            if (taps.delay(late) - taps.delay(early) == lag) {
                if (operations == 0) {
                    products.clear();
                }
                operations += correlate(
                        products,
                        0,
                        g,
                        gains(early, u) + start,
                        g,
                        gains(late, t) + start,
                        tx * cells,
                        first + taps.delay(late),
                        count);
            }
        }
        return operations;
    }

    /** Adds Σ conj(g)·b over the receive antennas, for samples of a block that start at {@code from} and wrap round. */
    private long correlate(
            ComplexArray out,
            int at,
            ComplexArray g,
            int gAt,
            ComplexArray b,
            int bAt,
            int bStep,
            int from,
            int count) {
        int q = Math.floorMod(from, length);
        int head = Math.min(count, length - q);
        long operations = simd.dotConjugate(Into.ADD, out, at, g, gAt + q, tx * cells, b, bAt + q, bStep, rx, head);
        if (head < count) {
            operations +=
                    simd.dotConjugate(Into.ADD, out, at + head, g, gAt, tx * cells, b, bAt, bStep, rx, count - head);
        }
        return operations;
    }

    /** Each product belongs at row (p + lag, u) and column (p, t), and its conjugate at the mirror image. */
    private void scatter(int first, int count, int lag, int t, int u, int lane) {
        double[] re = products.re();
        double[] im = products.im();
        int later = (first + lag) % length;
        for (int p = 0; p < count; p++, later = later + 1 == length ? 0 : later + 1) {
            int row = order.position(later);
            int column = order.position(first + p);
            if (row == BlockOrder.ZERO || column == BlockOrder.ZERO) {
                continue;
            }
            int i = row * tx + u;
            int j = column * tx + t;
            if (i > j) {
                band.entries.add(band.at(i, j) + lane, re[p], im[p]);
            } else if (i < j) {
                band.entries.add(band.at(j, i) + lane, re[p], -im[p]);
            } else {
                band.entries.add(band.at(i, i) + lane, lag == 0 ? re[p] : 2 * re[p], 0);
            }
        }
    }

    /** Where the coefficients from stream t to the first receive antenna start. */
    private int gains(int tap, int t) {
        return (tap * rx * tx + t) * cells;
    }
}
