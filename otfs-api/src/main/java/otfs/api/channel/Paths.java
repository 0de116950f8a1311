package otfs.api.channel;

import java.util.Arrays;
import otfs.api.ComplexArray;

/**
 * The propagation paths of one frame, or an estimate of them. All antenna pairs share the delays and Dopplers, and
 * each has its own gains. A gain is h itself, before any phase term of the waveform.
 *
 * <p>Mutable, so that it can be refilled for each frame, and not thread-safe.
 */
public final class Paths {
    private final Antennas antennas;
    private double[] delays = new double[0];
    private double[] dopplers = new double[0];
    private ComplexArray gains = new ComplexArray(0);
    private int count;
    private double errorVariance;

    /**
     * Creates an empty set of paths.
     *
     * @param antennas the size of the link
     */
    public Paths(Antennas antennas) {
        this.antennas = antennas;
    }

    /** {@return the size of the link} */
    public Antennas antennas() {
        return antennas;
    }

    /** {@return the number of paths, P} */
    public int count() {
        return count;
    }

    /**
     * {@return a path's delay, in bins}
     *
     * @param path from 0 to P − 1
     */
    public double delay(int path) {
        return delays[path];
    }

    /**
     * {@return a path's Doppler shift, in bins}
     *
     * @param path from 0 to P − 1
     */
    public double doppler(int path) {
        return dopplers[path];
    }

    /** {@return the gains themselves, at {@link #index}; adding a path may replace the array} */
    public ComplexArray gains() {
        return gains;
    }

    /**
     * {@return where a gain stands in {@link #gains()}}
     *
     * @param path from 0 to P − 1
     * @param r the receive antenna
     * @param t the transmit antenna
     */
    public int index(int path, int r, int t) {
        return path * antennas.pairs() + antennas.pair(r, t);
    }

    /** {@return σe², the variance of the error in each gain; 0 for the true channel} */
    public double errorVariance() {
        return errorVariance;
    }

    /**
     * Marks these paths as an estimate.
     *
     * @param variance the variance of the error in each gain
     */
    public void setErrorVariance(double variance) {
        errorVariance = variance;
    }

    /** Removes all paths, and sets the error variance to 0. */
    public void clear() {
        count = 0;
        errorVariance = 0;
    }

    /**
     * Adds a path whose gains are zero.
     *
     * @param delay its delay, in bins
     * @param doppler its Doppler shift, in bins
     * @return its number
     */
    public int add(double delay, double doppler) {
        if (count == delays.length) {
            grow();
        }
        delays[count] = delay;
        dopplers[count] = doppler;
        Arrays.fill(gains.re(), index(count, 0, 0), index(count + 1, 0, 0), 0);
        Arrays.fill(gains.im(), index(count, 0, 0), index(count + 1, 0, 0), 0);
        return count++;
    }

    /** Removes the path that was added last, as when it has been merged into another. */
    public void removeLast() {
        if (count == 0) {
            throw new IllegalStateException("there is no path to remove");
        }
        count--;
    }

    /**
     * Makes these paths equal to others.
     *
     * @param source paths between as many antennas
     */
    public void copyFrom(Paths source) {
        clear();
        for (int path = 0; path < source.count; path++) {
            add(source.delays[path], source.dopplers[path]);
        }
        gains.copyFrom(source.gains, 0, 0, count * antennas.pairs());
        errorVariance = source.errorVariance;
    }

    private void grow() {
        int capacity = Math.max(8, 2 * count);
        delays = Arrays.copyOf(delays, capacity);
        dopplers = Arrays.copyOf(dopplers, capacity);
        var larger = new ComplexArray(capacity * antennas.pairs());
        larger.copyFrom(gains, 0, 0, gains.length());
        gains = larger;
    }
}
