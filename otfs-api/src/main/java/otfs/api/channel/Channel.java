package otfs.api.channel;

import otfs.api.ComplexArray;

/**
 * The matrix H of y = Hx + v in one frame, in several forms. H maps Nt·MN sent cells to Nr·MN received ones.
 *
 * <p>A view is built when first asked for, is charged to whoever asked, and holds until the next frame. Treat its
 * arrays as read-only. Not thread-safe.
 */
public interface Channel {
    /** {@return the paths} */
    Paths paths();

    /**
     * Computes y = Hx, exactly, on every waveform.
     *
     * @param x Nt grids, left unchanged
     * @param y receives Nr grids
     */
    void apply(ComplexArray x, ComplexArray y);

    /**
     * Computes x = Hᴴy, exactly, on every waveform.
     *
     * @param y Nr grids, left unchanged
     * @param x receives Nt grids
     */
    void adjoint(ComplexArray y, ComplexArray x);

    /** {@return one small matrix for each time-frequency bin; see {@link Waveform#hasExactBins()}} */
    BinView bins();

    /**
     * {@return H as a sparse matrix, on every waveform}
     *
     * @param reach how many bins to keep on each side of a path whose energy leaks along an axis, as with fractional
     *     Doppler; {@link SparseView#EXACT} keeps all
     */
    SparseView sparse(int reach);

    /**
     * {@return the time-varying taps, which are exact}
     *
     * @throws UnsupportedOperationException unless {@link Waveform#hasTaps()}
     */
    TapView taps();
}
