import org.jspecify.annotations.NullMarked;

/** Reads experiments, runs them, and stores and reports the results. */
@NullMarked
module otfs.runner {
    requires transitive otfs.api;
    requires com.google.common;
    requires info.picocli;
    requires org.snakeyaml.engine;

    opens otfs.runner.cli to
            info.picocli;

    uses otfs.api.channel.ChannelProvider;
    uses otfs.api.channel.CsiProvider;
    uses otfs.api.channel.WaveformProvider;
    uses otfs.api.detector.DetectorProvider;
    uses otfs.api.metric.MetricProvider;
    uses otfs.api.plugin.PluginReader;
}
