import org.jspecify.annotations.NullMarked;

/** Reads experiments, runs them, and stores and reports the results. */
@NullMarked
@SuppressWarnings("module") // otfs.spark is built later, and only on request.
module otfs.runner {
    requires transitive otfs.api;
    requires com.google.common;
    requires com.google.guice;
    requires de.rototor.pdfbox.graphics2d;
    requires de.siegmar.fastcsv;
    requires info.picocli;
    requires jakarta.inject; // Guice is an automatic module, so it cannot ask for this itself.
    requires java.desktop;
    requires org.apache.commons.logging; // PDFBox uses it, and cannot say so itself.
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;
    requires org.apache.commons.statistics.distribution;
    requires org.apache.pdfbox;
    requires org.apache.xmlgraphics.batik.awt.util;
    requires org.apache.xmlgraphics.batik.svggen;
    requires org.jfree.jfreechart;
    requires org.snakeyaml.engine;
    requires otfs.testkit;
    requires tools.jackson.databind;

    exports otfs.runner;
    exports otfs.runner.execution.cluster to
            otfs.spark;

    opens otfs.runner.cli to
            info.picocli;
    opens otfs.runner.results to
            tools.jackson.databind;
    opens otfs.runner.results.plan to
            tools.jackson.databind;
    opens otfs.runner.simulation to
            com.google.guice;
    opens otfs.runner.statistics to
            tools.jackson.databind;

    uses otfs.api.channel.ChannelProvider;
    uses otfs.api.channel.CsiProvider;
    uses otfs.api.channel.WaveformProvider;
    uses otfs.api.detector.DetectorProvider;
    uses otfs.api.metric.MetricProvider;
    uses otfs.api.plugin.PluginReader;
    uses otfs.runner.execution.cluster.ClusterProvider;
}
