package otfs.detector.las;

import otfs.api.ComplexArray;
import otfs.api.Constellation;
import otfs.api.Layout;
import otfs.api.Tally;
import otfs.api.detector.Link;

/**
 * The current frame of symbols, and the changes of one symbol that would make it more likely. A symbol is looked at
 * again only when its slope changes.
 */
final class Moves {
    /** Raising each G_ii by this share of the greatest keeps rounding from passing for a gain, so the search ends. */
    private static final double MARGIN = 1e-11;

    // A symbol's record: its slope z = Hᴴ(y − Hx), its point x, and G_ii, which is infinite where there is no data.
    private static final int Z_RE = 0;
    private static final int Z_IM = 1;
    private static final int X_RE = 2;
    private static final int X_IM = 3;
    private static final int CURVATURE = 4;
    private static final int RECORD = 5;

    private final Constellation constellation;
    private final Layout layout;
    private final int cells;
    private final int tx;
    private final Tally tally;
    private final double halfGap;
    private final boolean twoLevels;

    /** The records of a cell's streams follow one another, since a step touches them all. */
    private final double[] records;

    private final MaxHeap queue;
    private long checks;
    private long evaluations;

    Moves(Link link, Tally tally) {
        constellation = link.constellation();
        layout = link.layout();
        cells = link.grid().cells();
        tx = link.antennas().tx();
        this.tally = tally;
        halfGap = (constellation.amplitude(0) - constellation.amplitude(1)) / 2;
        twoLevels = constellation.levels() == 2;
        records = new double[Math.multiplyExact(RECORD, link.sentCells())];
        queue = new MaxHeap(link.sentCells());
    }

    /** Starts from the points x, with their slopes and the diagonal of G. */
    void start(ComplexArray points, ComplexArray slopes, double[] diagonal) {
        double margin = MARGIN * greatest(diagonal) + Double.MIN_NORMAL;
        checks = (long) layout.dataCount() * tx;
        evaluations = 0;
        for (int t = 0; t < tx; t++) {
            for (int cell = 0, i = t * cells, at = t * RECORD; cell < cells; cell++, i++, at += tx * RECORD) {
                records[at + Z_RE] = slopes.re()[i];
                records[at + Z_IM] = slopes.im()[i];
                records[at + X_RE] = points.re()[i];
                records[at + X_IM] = points.im()[i];
                records[at + CURVATURE] = layout.isData(cell) ? diagonal[i] + margin : Double.POSITIVE_INFINITY;
                check(at);
            }
        }
    }

    /** Takes the best move until none is left, keeps {@code symbols} up to date, and returns the steps taken. */
    int climb(Gram gram, int[] symbols) {
        int steps = 0;
        while (!queue.isEmpty()) {
            int index = queue.pop();
            int at = index * RECORD;
            // A move that has lost its gain is left in the queue, which is cheaper than finding it there.
            if (gain(at) > 0) {
                int symbol = constellation.nearest(
                        records[at + X_RE] + records[at + Z_RE] / records[at + CURVATURE],
                        records[at + X_IM] + records[at + Z_IM] / records[at + CURVATURE]);
                double stepRe = constellation.re(symbol) - records[at + X_RE];
                double stepIm = constellation.im(symbol) - records[at + X_IM];
                records[at + X_RE] = constellation.re(symbol);
                records[at + X_IM] = constellation.im(symbol);
                symbols[index % tx * cells + index / tx] = symbol;
                gram.subtractColumn(index % tx, index / tx, stepRe, stepIm, this);
                steps++;
            }
        }
        tally.add("search", 2.0 * checks + (twoLevels ? 4.0 : 6.0) * evaluations + 3.0 * steps);
        tally.addComparisons((double) constellation.axes() * (checks + evaluations) + queue.takeComparisons());
        return steps;
    }

    /** Subtracts (re + j·im)·values[from + t·step] from the slope of each stream t in a cell. */
    void lower(int cell, double re, double im, ComplexArray values, int from, int step) {
        double[] vRe = values.re();
        double[] vIm = values.im();
        int end = (cell + 1) * tx * RECORD;
        // C2 would unroll a counted loop, which costs more than these few turns.
        for (int at = cell * tx * RECORD, v = from; at != end; at += RECORD, v += step) {
            records[at + Z_RE] -= vRe[v] * re - vIm[v] * im;
            records[at + Z_IM] -= vRe[v] * im + vIm[v] * re;
            check(at);
        }
        checks += tx;
    }

    private double greatest(double[] diagonal) {
        double greatest = 0;
        for (int t = 0; t < tx; t++) {
            for (int cell = 0; cell < cells; cell++) {
                if (diagonal[t * cells + cell] > greatest && layout.isData(cell)) {
                    greatest = diagonal[t * cells + cell];
                }
            }
        }
        return greatest;
    }

    /** Most symbols fail a test that is cheaper than their gain. */
    private void check(int at) {
        double least = records[at + CURVATURE] * halfGap;
        double re = records[at + Z_RE];
        double im = records[at + Z_IM];
        boolean mayGain = twoLevels
                ? re * records[at + X_RE] < -least * halfGap || im * records[at + X_IM] < -least * halfGap
                : Math.abs(re) > least || Math.abs(im) > least;
        if (mayGain) {
            offer(at);
        }
    }

    private void offer(int at) {
        double gain = gain(at);
        if (gain > 0) {
            queue.put(at / RECORD, gain);
        }
    }

    /** How far the best change of a symbol lowers ‖y − Hx‖². */
    private double gain(int at) {
        evaluations++;
        return axisGain(records[at + X_RE], records[at + Z_RE], records[at + CURVATURE])
                + axisGain(records[at + X_IM], records[at + Z_IM], records[at + CURVATURE]);
    }

    private double axisGain(double x, double z, double curvature) {
        double step = twoLevels ? -2 * x : constellation.amplitude(constellation.nearestLevel(x + z / curvature)) - x;
        return Math.max(0, step * (2 * z - step * curvature));
    }
}
