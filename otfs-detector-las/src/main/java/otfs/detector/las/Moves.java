package otfs.detector.las;

import java.util.stream.IntStream;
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
    /** Raising each G_ii by this share of the mean keeps rounding from passing for a gain, so the search ends. */
    private static final double MARGIN = 1e-11;

    /** x, which is zero where there is no data. */
    final ComplexArray points;

    /** z = Hᴴ(y − Hx). */
    final ComplexArray slopes;

    /** G_ii; infinite where there is no data, so that nothing moves there. */
    final double[] curvatures;

    private final Constellation constellation;
    private final Layout layout;
    private final int cells;
    private final Tally tally;
    private final double[] xRe;
    private final double[] xIm;
    private final double[] zRe;
    private final double[] zIm;
    private final double halfGap;
    private final boolean twoLevels;
    private final int[] empty;
    private final MaxHeap queue;
    private double margin;
    private long checks;
    private long evaluations;

    Moves(Link link, Tally tally) {
        constellation = link.constellation();
        layout = link.layout();
        cells = link.grid().cells();
        this.tally = tally;
        points = new ComplexArray(link.sentCells());
        slopes = new ComplexArray(link.sentCells());
        curvatures = new double[link.sentCells()];
        xRe = points.re();
        xIm = points.im();
        zRe = slopes.re();
        zIm = slopes.im();
        halfGap = (constellation.amplitude(0) - constellation.amplitude(1)) / 2;
        twoLevels = constellation.levels() == 2;
        empty = IntStream.range(0, curvatures.length)
                .filter(i -> !layout.isData(i % cells))
                .toArray();
        queue = new MaxHeap(curvatures.length);
    }

    /** Sets x to another detector's decisions. */
    void place(int[] symbols) {
        for (int i : empty) {
            symbols[i] = 0;
        }
        for (int i = 0; i < symbols.length; i++) {
            int symbol = symbols[i];
            if (symbol < 0 || symbol >= constellation.size()) {
                throw new IllegalStateException("the detector that las starts from left data cell " + i % cells
                        + " of stream " + i / cells + " without a valid decision");
            }
            xRe[i] = constellation.re(symbol);
            xIm[i] = constellation.im(symbol);
        }
        for (int i : empty) {
            points.set(i, 0, 0);
        }
    }

    /** Takes the best move until none is left, keeps {@code symbols} up to date, and returns the steps taken. */
    int climb(Gram gram, int[] symbols) {
        scan();
        int steps = 0;
        while (!queue.isEmpty()) {
            int i = queue.pop();
            // A move that has lost its gain is left in the queue, which is cheaper than finding it there.
            if (gain(i) > 0) {
                double curvature = curvatures[i] + margin;
                symbols[i] = constellation.nearest(xRe[i] + zRe[i] / curvature, xIm[i] + zIm[i] / curvature);
                double stepRe = constellation.re(symbols[i]) - xRe[i];
                double stepIm = constellation.im(symbols[i]) - xIm[i];
                points.set(i, constellation.re(symbols[i]), constellation.im(symbols[i]));
                gram.subtractColumn(i / cells, i % cells, stepRe, stepIm, this);
                steps++;
            }
        }
        tally.add("search", 2.0 * checks + (twoLevels ? 3.0 : 7.0) * evaluations + 3.0 * steps);
        tally.addComparisons((double) constellation.axes() * (checks + evaluations) + queue.takeComparisons());
        return steps;
    }

    /** Subtracts from one slope. */
    void lower(int i, double re, double im) {
        zRe[i] -= re;
        zIm[i] -= im;
        check(i);
    }

    private void scan() {
        checks = 0;
        evaluations = 0;
        for (int i : empty) {
            curvatures[i] = 0;
        }
        double sum = 0;
        for (double curvature : curvatures) {
            sum += curvature;
        }
        margin = MARGIN * sum / curvatures.length + Double.MIN_NORMAL;
        for (int i : empty) {
            curvatures[i] = Double.POSITIVE_INFINITY;
        }
        for (int i = 0; i < curvatures.length; i++) {
            check(i);
        }
    }

    /** Most symbols fail a test that is cheaper than their gain. */
    private void check(int i) {
        checks++;
        double least = curvatures[i] * halfGap;
        boolean mayGain = twoLevels
                ? zRe[i] * xRe[i] < -least * halfGap || zIm[i] * xIm[i] < -least * halfGap
                : Math.abs(zRe[i]) > least || Math.abs(zIm[i]) > least;
        if (mayGain) {
            double gain = gain(i);
            if (gain > 0) {
                queue.put(i, gain);
            }
        }
    }

    /** How far the best change of a symbol lowers ‖y − Hx‖². */
    private double gain(int i) {
        evaluations++;
        double curvature = curvatures[i] + margin;
        return axisGain(xRe[i], zRe[i], curvature) + axisGain(xIm[i], zIm[i], curvature);
    }

    private double axisGain(double x, double z, double curvature) {
        double step = twoLevels ? -2 * x : constellation.amplitude(constellation.nearestLevel(x + z / curvature)) - x;
        return Math.max(0, step * (2 * z - step * curvature));
    }
}
