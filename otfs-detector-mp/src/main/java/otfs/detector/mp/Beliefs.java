package otfs.detector.mp;

import otfs.api.ComplexArray;
import otfs.api.detector.Detection;
import otfs.api.detector.Link;

/** What all its edges together say of each symbol in one iteration: the totals of η and λ. */
final class Beliefs {
    /** A symbol is certain when its likeliest point has at least this probability. */
    private static final double CERTAIN = 0.99;

    private final Link link;
    private final double[] re;
    private final double[] im;
    private final double[] precisions;
    private final double certainVariance;
    private int certain;

    Beliefs(Link link) {
        this.link = link;
        re = new double[link.sentCells()];
        im = new double[link.sentCells()];
        precisions = new double[link.sentCells()];
        // So little probability as is left lies on the nearest neighbours, so the variance reveals it.
        double gap = Axis.of(link.constellation()).gap();
        certainVariance = CERTAIN * (1 - CERTAIN) * gap * gap;
    }

    void clear() {
        certain = 0;
    }

    /** Takes the beliefs of a tile's first {@code count} symbols, whose indices start at {@code first}. */
    void take(Tile tile, int first, int count) {
        int at = tile.beliefAt();
        System.arraycopy(tile.real.totals(), 0, re, first, count);
        System.arraycopy(tile.imaginary.totals(), 0, im, first, count);
        System.arraycopy(tile.totalPrecisions, 0, precisions, first, count);
        int found = 0;
        for (int i = 0; i < count; i++) {
            // The sign bit, because no processor could predict a branch here.
            double variance = tile.real.variances()[at + i] + tile.imaginary.variances()[at + i];
            found += (int)
                    (Double.doubleToRawLongBits(variance - certainVariance * tile.isData[tile.firstCell + i]) >>> 63);
        }
        certain += found;
    }

    double certainShare() {
        return (double) certain / link.dataSymbols();
    }

    void writeTo(Detection result) {
        int cells = link.grid().cells();
        ComplexArray out = result.writeEstimates();
        out.clear();
        for (int t = 0; t < link.antennas().tx(); t++) {
            for (int position = 0; position < link.layout().dataCount(); position++) {
                int cell = link.layout().dataCell(position);
                int i = t * cells + cell;
                double variance = 1.0 / (precisions[i] + Edges.LEAST_PRECISION);
                out.set(i, re[i] * variance, im[i] * variance);
                result.setQuality(t, cell, 1, variance);
            }
        }
        result.slice();
    }
}
