package otfs.runner.execution;

import otfs.api.detector.DetectorProvider;
import otfs.api.detector.Link;
import otfs.api.metric.Metric;
import otfs.api.metric.MetricProvider;
import otfs.api.metric.Series;
import otfs.api.plugin.Configured;
import otfs.api.plugin.Settings;

/** A metric that does whatever a test asks. */
record ProbeMetric(Metric metric) implements MetricProvider {
    static final Series SERIES = Series.of("gauge", Series.Kind.MEAN, "Gauge");

    @Override
    public String id() {
        return "gauge";
    }

    @Override
    public String summary() {
        return "For tests.";
    }

    @Override
    public Metric create(Settings settings, Link link, Configured<DetectorProvider> detector) {
        return metric;
    }
}
