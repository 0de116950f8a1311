package otfs.api.metric;

import otfs.api.detector.DetectorProvider;
import otfs.api.detector.Link;
import otfs.api.plugin.Configured;
import otfs.api.plugin.Plugin;
import otfs.api.plugin.Settings;
import otfs.api.plugin.Support;

/** A plugin that an experiment names under {@code metrics}. */
public interface MetricProvider extends Plugin {
    /**
     * {@return a metric for one detector on one thread}
     *
     * @param settings the values of this plugin's parameters
     * @param link the link
     * @param detector the detector measured, which may offer predictions
     */
    Metric create(Settings settings, Link link, Configured<DetectorProvider> detector);

    /**
     * {@return whether it can measure a detector; if not, that detector has no rows for it, and a note says why}
     *
     * @param settings the values of this plugin's parameters
     * @param link the link
     * @param detector the detector
     */
    default Support support(Settings settings, Link link, Configured<DetectorProvider> detector) {
        return Support.full();
    }
}
