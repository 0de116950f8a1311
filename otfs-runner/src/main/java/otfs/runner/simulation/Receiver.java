package otfs.runner.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import otfs.api.Tally;
import otfs.api.detector.Detection;
import otfs.api.detector.Detector;
import otfs.api.detector.DetectorProvider;
import otfs.api.detector.Link;
import otfs.api.detector.Observation;
import otfs.api.metric.Metric;
import otfs.api.metric.MetricProvider;
import otfs.api.plugin.Configured;
import otfs.runner.cases.PluginFault;

/** One detector on one thread, with its own copy of each frame and its own metrics. */
final class Receiver implements AutoCloseable {
    private static final Metric DECLINED = (trial, recorder) -> {};

    private final Configured<DetectorProvider> provider;
    private final List<Configured<MetricProvider>> metricProviders;
    private final Link link;
    private final FrameSource source;
    private final Tally tally = new Tally();
    private final Observation observation;
    private final Detection detection;
    private final Answers answers;
    private final FrameTrial.Attempt attempt;
    private final @Nullable Metric[] metrics;
    private final Detector detector;

    Receiver(
            Configured<DetectorProvider> provider,
            List<Configured<MetricProvider>> metricProviders,
            Link link,
            FrameTrial trial) {
        this.provider = provider;
        this.metricProviders = metricProviders;
        this.link = link;
        source = trial.source();
        observation = new Observation(link, tally);
        detection = new Detection(link);
        answers = new Answers(provider, link);
        attempt = trial.attemptOf(detection, tally);
        metrics = new Metric[metricProviders.size()];
        try {
            detector = provider.plugin().create(provider.settings(), link, tally);
        } catch (RuntimeException | Error thrown) {
            throw new PluginFault(provider, thrown);
        }
    }

    /**
     * Detects and measures the source's frame.
     *
     * @return the number of wrong bits
     * @throws PluginFault if the detector fails; a metric's failure ends only that metric
     */
    int process(OutcomeBuilder outcome) {
        long nanos = detect();
        answers.check(detection);
        int errors = bitErrors(source.symbols(), detection.symbols());
        attempt.start(errors, nanos / 1e9);
        for (int metric = 0; metric < metrics.length; metric++) {
            measure(metric, outcome);
        }
        outcome.addDetection(nanos, tally.events());
        return errors;
    }

    @Override
    public void close() {
        try {
            detector.close();
        } catch (RuntimeException | LinkageError ignored) {
            // Its answers are in, and the other detectors must still be closed.
        }
    }

    private long detect() {
        tally.reset();
        detection.reset();
        try {
            observation.load(source.received(), source.estimate(), source.noiseVariance());
            long start = System.nanoTime();
            detector.detect(observation, detection);
            return System.nanoTime() - start;
        } catch (Exception | Error thrown) {
            throw new PluginFault(provider, thrown);
        }
    }

    private void measure(int index, OutcomeBuilder outcome) {
        MetricRecorder recorder = outcome.recorder(index);
        if (recorder.hasFailed()) {
            return;
        }
        try {
            recorder.startFrame(source.frame());
            metric(index).measure(attempt, recorder);
        } catch (Exception | Error thrown) {
            PluginFault fault =
                    thrown instanceof PluginFault own ? own : new PluginFault(metricProviders.get(index), thrown);
            if (fault.isTransient()) {
                throw fault; // A metric's failure is stored with its batch, and this one must not outlive the run.
            }
            recorder.fail(outcome.describe(fault));
            metrics[index] = null;
        }
        if (attempt.takeClockRead()) {
            recorder.markTimed();
        }
    }

    private Metric metric(int index) {
        Metric metric = metrics[index];
        if (metric == null) {
            Configured<MetricProvider> chosen = metricProviders.get(index);
            metric = chosen.plugin().support(chosen.settings(), link, provider).isDeclined()
                    ? DECLINED
                    : chosen.plugin().create(chosen.settings(), link, provider);
            metrics[index] = metric;
        }
        return metric;
    }

    private static int bitErrors(int[] sent, int[] decided) {
        int errors = 0;
        for (int i = 0; i < sent.length; i++) {
            errors += Integer.bitCount(sent[i] ^ decided[i]);
        }
        return errors;
    }
}
