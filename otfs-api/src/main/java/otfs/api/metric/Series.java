package otfs.api.metric;

import java.util.Optional;

/**
 * One measured quantity: a row of results.csv at each SNR. It is stored with the results, so they can be drawn again
 * without the plugin.
 *
 * @param name the metric's id, or for a part of it the id, a dot and the part, as in {@code ops.fft}
 * @param kind how it is averaged and drawn
 * @param label what an axis calls it, with its unit, as in "Time per frame (s)"
 * @param point where it lies, if it is one point of a distribution
 */
public record Series(String name, Kind kind, String label, Optional<Point> point) {
    /** How a series is averaged and drawn. Later releases may add kinds. */
    public enum Kind {
        /** Errors counted out of a total. */
        ERROR_RATE,
        /** A calculated bit error rate, drawn dashed beside the counted one. */
        PREDICTED_BER,
        /** A bit error rate that no detector beats, drawn once for all of them. */
        BER_BOUND,
        /** A plain mean over frames. */
        MEAN,
        /** A power ratio, averaged as it is and then given in dB. */
        DECIBELS,
        /** The share of frames in which something holds: record 1 or 0. */
        PROBABILITY
    }

    /**
     * A place on a curve that one metric draws across many series.
     *
     * @param curve the curve's name in a legend
     * @param axis what the horizontal axis is called
     * @param position the place on that axis
     */
    public record Point(String curve, String axis, double position) {}

    /**
     * {@return a series that stands alone}
     *
     * @param name its name in results.csv
     * @param kind how it is averaged and drawn
     * @param label what an axis calls it, with its unit
     */
    public static Series of(String name, Kind kind, String label) {
        return new Series(name, kind, label, Optional.empty());
    }
}
