package otfs.detector.mp;

/**
 * The work in hand: {@value #LANES} symbols that are neighbours along the Doppler axis, with all their edges. Each has
 * the same number of edges, and edge e of one leads to the received cell next to that of its neighbour, so the symbols
 * are the lanes of a vector.
 */
final class Tile {
    static final int LANES = 16;

    /** A message is the real part of a mean, its imaginary part and a variance, each for all lanes. */
    static final int MESSAGE = 3 * LANES;

    /** A gain is a real and an imaginary part, each for all lanes. */
    static final int GAIN = 2 * LANES;

    /** For each cell of the grid, with each row padded to whole tiles: 1 if it carries data, else 0. */
    final float[] isData;

    /** For each edge, where the first cell of the tile's row leads to in the {@link Residuals}. */
    final int[] targets;

    /** For each edge, the variance of the noise. */
    final float[] noise;

    /** For each edge and lane, what the other edges say of the symbol; after the last edge, what all say. */
    final float[] re;

    final float[] im;
    final float[] precisions;

    /** The moments that follow from those. */
    final float[] meanRe;

    final float[] meanIm;
    final float[] variances;

    int edges;

    /** The Doppler bin of the first lane. */
    int column;

    /** The first lane's position in {@link #isData}. */
    int firstCell;

    float[] messages = {};
    int messagesAt;
    float[] gains = {};
    int gainsAt;

    Tile(float[] isData, int mostEdges) {
        this.isData = isData;
        targets = new int[mostEdges];
        noise = new float[mostEdges];
        precisions = new float[(mostEdges + 1) * LANES];
        variances = new float[precisions.length];
        re = new float[precisions.length];
        im = new float[precisions.length];
        meanRe = new float[precisions.length];
        meanIm = new float[precisions.length];
    }

    int beliefAt() {
        return edges * LANES;
    }
}
