package otfs.api.metric;

/** Takes one frame's measurements. The runner implements it, and may add methods. */
public interface Recorder {
    /**
     * Records a value of any series but an error rate. In a frame where the metric records other series but not this
     * one, it counts as 0.
     *
     * @param series what was measured
     * @param value a finite number
     */
    void value(Series series, double value);

    /**
     * Records the errors of an {@linkplain Series.Kind#ERROR_RATE error rate}.
     *
     * @param series what was counted
     * @param errors how many were wrong
     * @param total out of how many; the same in every frame
     */
    void errors(Series series, long errors, long total);
}
