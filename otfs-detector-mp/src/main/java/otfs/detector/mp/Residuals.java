package otfs.detector.mp;

import otfs.api.ComplexArray;
import otfs.api.detector.Link;

/**
 * For each received cell, y − Σ h·mean and Σ |h|²·variance over all its edges. Taking one edge's share out again gives
 * the message along that edge.
 *
 * <p>Each row of N cells is stored twice over, so that a cyclic shift of it is a plain run.
 */
final class Residuals {
    /** Row after row: the real parts, the imaginary parts and the variances, each {@link #stride} long. */
    final double[] values;

    final int stride;
    private final int m;
    private final int n;
    private final int rows;

    Residuals(Link link) {
        m = link.grid().m();
        n = link.grid().n();
        rows = link.antennas().rx() * m;
        stride = 2 * n + Tile.LANES;
        values = new double[Math.multiplyExact(3 * rows, stride)];
    }

    /** Where a cell stands; the delay may be up to twice too large. */
    int position(int r, int doppler, int delay) {
        return 3 * stride * (r * m + (delay < m ? delay : delay - m)) + doppler;
    }

    /** Loads a multiple of y, into sums that no edge ever adds to. */
    void start(ComplexArray received, double scale) {
        for (int row = 0; row < rows; row++) {
            for (int k = 0; k < n; k++) {
                values[3 * row * stride + k] = scale * received.re()[row * n + k];
                values[(3 * row + 1) * stride + k] = scale * received.im()[row * n + k];
            }
        }
    }

    void copyFrom(Residuals other) {
        System.arraycopy(other.values, 0, values, 0, values.length);
    }

    /** An edge has added to one copy of its cell or the other; this gives both the whole sum. */
    void finish() {
        for (int at = 0; at < values.length; at += stride) {
            for (int k = at; k < at + n; k++) {
                double sum = values[k] + values[k + n];
                values[k] = sum;
                values[k + n] = sum;
            }
        }
    }
}
