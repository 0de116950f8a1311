package otfs.detector.mp;

import static otfs.detector.mp.Tile.GAIN;
import static otfs.detector.mp.Tile.LANES;

import java.util.Arrays;
import otfs.api.ComplexArray;
import otfs.api.channel.SparseView;
import otfs.api.detector.Link;

/** The gain of every edge, in the order in which tiles read them. Edge s·Nr + r takes shift s to antenna r. */
final class Gains {
    private final Link link;
    private final int m;
    private final int n;
    private final ComplexArray plane;

    /** For each stream and delay, tile after tile. Where the channel is uniform, one tile serves a whole stream. */
    private final double[][] rows;

    private boolean uniform;
    private int edges;
    private double scale;

    Gains(Link link) {
        this.link = link;
        m = link.grid().m();
        n = link.grid().n();
        plane = new ComplexArray(link.grid().cells());
        rows = new double[link.antennas().tx() * m][0];
    }

    /** Takes the gains of a frame, multiplied by a factor. */
    void load(SparseView view, double factor) {
        int rx = link.antennas().rx();
        uniform = view.isUniform();
        edges = view.shifts() * rx;
        scale = factor;
        int length = edges * GAIN * (uniform ? 1 : Graph.tilesPerRow(n));
        for (int row = 0; row < rows.length; row += uniform ? m : 1) {
            if (rows[row].length < length) {
                rows[row] = new double[length];
            }
            Arrays.fill(rows[row], 0, length, 0);
        }
        for (int t = 0; t < link.antennas().tx(); t++) {
            for (int e = 0; e < edges; e++) {
                view.coefficients(e / rx, e % rx, t, plane, 0);
                if (uniform) {
                    spread(t, e);
                } else {
                    reorder(t, e, view.dopplerShift(e / rx), view.delayShift(e / rx));
                }
            }
        }
    }

    /** Points a tile at its gains. */
    void aim(Tile tile, int stream, int delay) {
        tile.gains = rows[stream * m + (uniform ? 0 : delay)];
        tile.gainsAt = uniform ? 0 : tile.column / LANES * edges * GAIN;
    }

    private void spread(int stream, int edge) {
        int at = edge * GAIN;
        Arrays.fill(rows[stream * m], at, at + LANES, scale * plane.re()[0]);
        Arrays.fill(rows[stream * m], at + LANES, at + GAIN, scale * plane.im()[0]);
    }

    /** The view orders its coefficients by received cell, and tiles need them by sent cell. */
    private void reorder(int stream, int edge, int dopplerShift, int delayShift) {
        for (int l = 0; l < m; l++) {
            double[] row = rows[stream * m + l];
            int receivedRow = (l + delayShift) % m * n;
            for (int k = 0; k < n; k++) {
                if (link.layout().isData(k + n * l)) {
                    int from = receivedRow + k + dopplerShift - (k + dopplerShift < n ? 0 : n);
                    int to = (k / LANES * edges + edge) * GAIN + k % LANES;
                    row[to] = scale * plane.re()[from];
                    row[to + LANES] = scale * plane.im()[from];
                }
            }
        }
    }
}
