package otfs.detector.las;

import java.util.Arrays;
import otfs.api.ComplexArray;
import otfs.api.Grid;
import otfs.api.Tally;
import otfs.api.channel.Channel;
import otfs.api.channel.SparseView;
import otfs.api.detector.Link;

/**
 * G for a channel that is the same in every cell, as with the ideal pulse. The columns of a stream are then cyclic
 * shifts of one another, and P paths on whole bins touch at most P² − P + 1 cells.
 */
final class ShiftGram implements Gram {
    /** A probed entry whose power is this far below that of the diagonal is the rounding of a transform. */
    private static final double ROUNDING = 1e-28;

    private final Grid grid;
    private final int tx;
    private final int rx;
    private final Tally tally;
    private final ProbedGram probe;

    /** What stream t at cell 0 gives to stream u at cell c stands at (c·Nt + t)·Nt + u. */
    private final ComplexArray entries;

    /** The cells where those are not all zero, with their coordinates. */
    private final IndexSet support;

    private final int[] dopplers;
    private final int[] delays;
    private ComplexArray gains = new ComplexArray(0);

    ShiftGram(Link link, Tally tally) {
        grid = link.grid();
        tx = link.antennas().tx();
        rx = link.antennas().rx();
        this.tally = tally;
        probe = new ProbedGram(link, tally);
        entries = new ComplexArray(Math.multiplyExact(link.sentCells(), tx));
        support = new IndexSet(grid.cells());
        dopplers = new int[grid.cells()];
        delays = new int[grid.cells()];
    }

    @Override
    public void load(Channel channel, double[] diagonal) {
        support.clear();
        include(0);
        SparseView view = channel.sparse(0);
        if (isFewWholeShifts(view)) {
            correlate(view);
        } else {
            probe(channel);
        }
        for (int t = 0; t < tx; t++) {
            Arrays.fill(diagonal, t * grid.cells(), (t + 1) * grid.cells(), entries.re()[t * tx + t]);
        }
    }

    @Override
    public void subtractColumn(int stream, int cell, double re, double im, Moves moves) {
        int n = grid.n();
        int cells = grid.cells();
        int doppler = cell % n;
        int row = cell - doppler;
        for (int s = 0; s < support.size(); s++) {
            int target = wrap(doppler + dopplers[s], n) + wrap(row + delays[s] * n, cells);
            moves.lower(target, re, im, entries, (support.get(s) * tx + stream) * tx, 1);
        }
        tally.add("update", 2.0 * support.size() * tx);
    }

    /** Takes a value below 2·period modulo the period, without a branch. */
    private static int wrap(int value, int period) {
        return value - (period & (period - 1 - value) >> 31);
    }

    /** Beyond a few shifts, a transform costs less than taking them in pairs. */
    private boolean isFewWholeShifts(SparseView view) {
        for (int r = 0; r < rx; r++) {
            if (view.missedPower(r) != 0) {
                return false;
            }
        }
        return (long) view.shifts() * view.shifts() <= 4L * grid.cells();
    }

    private void correlate(SparseView view) {
        int pairs = tx * rx;
        if (gains.length() < view.shifts() * pairs) {
            gains = new ComplexArray(view.shifts() * pairs);
        }
        for (int i = 0; i < view.shifts() * pairs; i++) {
            view.coefficients(i / pairs, i % pairs / tx, i % tx, gains, i);
        }
        for (int a = 0; a < view.shifts(); a++) {
            for (int b = 0; b < view.shifts(); b++) {
                int cell =
                        grid.cell(view.dopplerShift(a) - view.dopplerShift(b), view.delayShift(a) - view.delayShift(b));
                include(cell);
                addProducts(cell, a * pairs, b * pairs);
            }
        }
        tally.add("correlation", 2.0 * view.shifts() * view.shifts() * pairs * tx);
    }

    /** Adds Σ_r conj(h_b[r, u])·h_a[r, t] to each entry (t, u) of a cell. */
    private void addProducts(int cell, int a, int b) {
        double[] re = gains.re();
        double[] im = gains.im();
        for (int t = 0; t < tx; t++) {
            for (int u = 0; u < tx; u++) {
                double sumRe = 0;
                double sumIm = 0;
                for (int r = 0, p = a + t, q = b + u; r < rx; r++, p += tx, q += tx) {
                    sumRe += re[q] * re[p] + im[q] * im[p];
                    sumIm += re[q] * im[p] - im[q] * re[p];
                }
                entries.add((cell * tx + t) * tx + u, sumRe, sumIm);
            }
        }
    }

    private void probe(Channel channel) {
        int cells = grid.cells();
        for (int t = 0; t < tx; t++) {
            ComplexArray column = probe.column(channel, t * cells);
            double negligible = ROUNDING * column.power(t * cells);
            for (int u = 0; u < tx; u++) {
                for (int cell = 0, i = u * cells; cell < cells; cell++, i++) {
                    if (column.power(i) > negligible) {
                        include(cell);
                        entries.set((cell * tx + t) * tx + u, column.re()[i], column.im()[i]);
                    }
                }
            }
        }
    }

    private void include(int cell) {
        if (support.add(cell)) {
            dopplers[support.size() - 1] = cell % grid.n();
            delays[support.size() - 1] = cell / grid.n();
            Arrays.fill(entries.re(), cell * tx * tx, (cell + 1) * tx * tx, 0);
            Arrays.fill(entries.im(), cell * tx * tx, (cell + 1) * tx * tx, 0);
        }
    }
}
