package otfs.api.metric;

/** Measures one frame after another, and keeps nothing between them. The runner averages and finds the intervals. */
@FunctionalInterface
public interface Metric {
    /**
     * Measures one frame. A metric that never records anything for a detector reads "not reported".
     *
     * @param trial the frame and the detector's answer; leave it unchanged
     * @param recorder takes at most one value for each series
     */
    void measure(Trial trial, Recorder recorder);
}
