package otfs.api.channel;

import otfs.api.InputException;

/**
 * The size of a MIMO link. Each transmit antenna sends one stream.
 *
 * @param tx the number of transmit antennas, Nt
 * @param rx the number of receive antennas, Nr
 */
public record Antennas(int tx, int rx) {
    /**
     * Checks that each side has an antenna.
     *
     * @param tx the number of transmit antennas
     * @param rx the number of receive antennas
     */
    public Antennas {
        if (tx < 1 || rx < 1) {
            throw new InputException("a link needs an antenna on each side, but tx = " + tx + " and rx = " + rx);
        }
    }

    /** {@return Nr·Nt} */
    public int pairs() {
        return rx * tx;
    }

    /**
     * {@return the index r·Nt + t, by which every view orders the antenna pairs}
     *
     * @param r the receive antenna
     * @param t the transmit antenna
     */
    public int pair(int r, int t) {
        return r * tx + t;
    }
}
