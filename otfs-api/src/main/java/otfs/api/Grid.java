package otfs.api;

/**
 * The delay-Doppler grid of one antenna. The cell of Doppler bin k and delay bin l has index k + N·l.
 *
 * @param m the number of delay bins, which is also the number of subcarriers
 * @param n the number of Doppler bins, which is also the number of time slots
 * @param spacing the subcarrier spacing in Hz
 * @param carrier the carrier frequency in Hz
 */
public record Grid(int m, int n, double spacing, double carrier) {
    /**
     * Checks that the grid has a cell and that an {@code int} can index it.
     *
     * @param m the number of delay bins
     * @param n the number of Doppler bins
     * @param spacing the subcarrier spacing in Hz
     * @param carrier the carrier frequency in Hz
     */
    public Grid {
        if (m < 1 || n < 1 || (long) m * n > Integer.MAX_VALUE) {
            throw new InputException("a grid of M = " + m + " by N = " + n + " is not possible");
        }
    }

    /**
     * {@return a grid with 15 kHz spacing on a 4 GHz carrier}
     *
     * @param m the number of delay bins
     * @param n the number of Doppler bins
     */
    public static Grid of(int m, int n) {
        return new Grid(m, n, 15e3, 4e9);
    }

    /** {@return M·N} */
    public int cells() {
        return m * n;
    }

    /**
     * {@return the index of a cell, with both coordinates taken cyclically}
     *
     * @param k the Doppler bin
     * @param l the delay bin
     */
    public int cell(int k, int l) {
        return Math.floorMod(k, n) + n * Math.floorMod(l, m);
    }
}
