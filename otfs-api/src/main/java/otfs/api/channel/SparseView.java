package otfs.api.channel;

import otfs.api.ComplexArray;

/**
 * The channel as a few distinct cyclic shifts of the grid, each with a coefficient for every received cell:
 *
 * <pre>y_r[k,l] = Σ_s Σ_t c_{s,r,t}[k,l] · x_t[(k − dopplerShift(s)) mod N, (l − delayShift(s)) mod M]</pre>
 *
 * Coefficients of sent cells that the waveform keeps empty are unspecified.
 */
public interface SparseView {
    /** The reach that truncates nothing. */
    int EXACT = Integer.MAX_VALUE;

    /** {@return the number of shifts} */
    int shifts();

    /**
     * {@return a shift along the Doppler axis, from 0 to N − 1}
     *
     * @param shift from 0 to {@code shifts() - 1}
     */
    int dopplerShift(int shift);

    /**
     * {@return a shift along the delay axis, from 0 to M − 1}
     *
     * @param shift from 0 to {@code shifts() - 1}
     */
    int delayShift(int shift);

    /** {@return whether each coefficient is the same in all cells, as with the ideal pulse} */
    boolean isUniform();

    /**
     * Writes the coefficients of one shift and antenna pair.
     *
     * @param shift from 0 to {@code shifts() - 1}
     * @param r the receive antenna
     * @param t the transmit antenna
     * @param out receives MN values in the order of the received cells, or one value if {@link #isUniform()}
     * @param offset where in {@code out} they start
     */
    void coefficients(int shift, int r, int t, ComplexArray out, int offset);

    /**
     * {@return the mean power, in one received cell, of what the truncation leaves out; 0 if exact}
     *
     * @param r the receive antenna
     */
    double missedPower(int r);
}
