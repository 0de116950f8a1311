package otfs.dsp;

import otfs.api.ComplexArray;
import otfs.api.Tally;
import otfs.api.channel.TapView;

/**
 * Solves s = S·b with S = (HᴴH + Λ)⁻¹, exactly, where H holds time-varying taps and Λ is a positive diagonal loading.
 * It also finds the diagonal of S, from which an MMSE estimate's bias and variance follow.
 *
 * <p>Each block of samples gives a banded matrix, so for taps that span L samples the cost is O(MN·Nt³·L²). Samples
 * that are known to be zero are left out of the equations. Every array holds Nt runs of MN samples, numbered as in
 * {@link TapView}. Delays may be negative here.
 */
public final class TapSolver {
    /** Where the diagonal of S is wanted. */
    public enum Basis {
        /** At each sample. */
        SAMPLES,
        /**
         * At each subcarrier of a block, in the place of the sample with its number. It needs a shape with no known
         * zeros, and is exact for blocks of up to {@value SubcarrierInverse#COMBS} samples.
         */
        SUBCARRIERS
    }

    private final TapShape shape;
    private final Tally tally;
    private final BlockOrder order;
    private final BandCholesky band;
    private final TapGram gram;
    private final InverseDiagonal inverter;
    private final ComplexArray vector;
    private final double[] diagonal;

    /**
     * Prepares a solver for one thread.
     *
     * @param shape the bounds of the taps
     * @param basis where the diagonal of S is wanted
     * @param tally where the work is counted
     */
    public TapSolver(TapShape shape, Basis basis, Tally tally) {
        this.shape = shape;
        this.tally = tally;
        int width = shape.width(shape.span());
        order = new BlockOrder(shape);
        band = new BandCholesky(shape.unknownSamples() * shape.antennas.tx(), width, shape.lanes());
        gram = new TapGram(shape, order, band);
        inverter = switch (basis) {
            case SAMPLES -> new SelectedInverse(band, width);
            case SUBCARRIERS -> new SubcarrierInverse(band, order);
        };
        vector = new ComplexArray(band.size * band.lanes);
        diagonal = new double[vector.length()];
    }

    /**
     * {@return the bytes that a solver needs, without the taps}
     *
     * @param shape the bounds of the taps
     * @param basis where the diagonal of S is wanted
     */
    public static double memory(TapShape shape, Basis basis) {
        double stride = BandCholesky.stride(shape.width(shape.span()), shape.lanes());
        double unknowns = (double) shape.unknownSamples() * shape.antennas.tx();
        double inverter =
                basis == Basis.SAMPLES ? stride * stride : (SubcarrierInverse.COMBS + 4.0) * shape.blockLength();
        return 2.0 * Double.BYTES * shape.lanes() * (unknowns * (stride + 3) + inverter);
    }

    /**
     * Applies the matched filter, Hᴴr.
     *
     * @param taps H
     * @param received Nr runs of samples
     * @param matched receives Nt runs of samples
     */
    public void match(TapView taps, ComplexArray received, ComplexArray matched) {
        tally.add("combine", (double) gram.match(taps, received, matched));
    }

    /**
     * Solves every block.
     *
     * @param taps H
     * @param loading the diagonal of Λ
     * @param values holds b, and receives s, which is 0 where the sample is known to be
     * @param inverse receives the diagonal of S, which is 0 there too
     */
    public void solve(TapView taps, double[] loading, ComplexArray values, double[] inverse) {
        if (taps.blockLength() != shape.blockLength() || TapGram.span(taps) > shape.span()) {
            throw new IllegalArgumentException("the taps do not have the blocks and delays that the link promised");
        }
        for (int first = 0; first < shape.blocks(); first += band.lanes) {
            band.clear(shape.width(TapGram.span(taps)), Math.min(band.lanes, shape.blocks() - first));
            for (int lane = 0; lane < band.count; lane++) {
                tally.add("gram", (double) gram.addBlock(taps, first + lane, lane) + band.size);
                gather(loading, values, first + lane, lane);
            }
            tally.add("inverse", (double) band.factor());
            tally.add("combine", (double) band.solve(vector));
            tally.add("bias", (double) inverter.compute(diagonal));
            for (int lane = 0; lane < band.count; lane++) {
                scatter(values, inverse, first + lane, lane);
            }
        }
    }

    private void gather(double[] loading, ComplexArray values, int block, int lane) {
        int tx = shape.antennas.tx();
        for (int t = 0; t < tx; t++) {
            for (int sample = 0, q = start(block, t); sample < order.length(); sample++, q++) {
                if (order.position(sample) != BlockOrder.ZERO) {
                    int i = order.position(sample) * tx + t;
                    band.entries.re()[band.at(i, i) + lane] += loading[q];
                    vector.set(i * band.lanes + lane, values.re()[q], values.im()[q]);
                }
            }
        }
    }

    private void scatter(ComplexArray values, double[] inverse, int block, int lane) {
        int tx = shape.antennas.tx();
        for (int t = 0; t < tx; t++) {
            for (int sample = 0, q = start(block, t); sample < order.length(); sample++, q++) {
                if (order.position(sample) == BlockOrder.ZERO) {
                    values.set(q, 0, 0);
                    inverse[q] = 0;
                } else {
                    int at = (order.position(sample) * tx + t) * band.lanes + lane;
                    values.set(q, vector.re()[at], vector.im()[at]);
                    inverse[q] = diagonal[at];
                }
            }
        }
    }

    private int start(int block, int t) {
        return t * shape.grid.cells() + block * order.length();
    }
}
