package otfs.runner.execution;

import java.util.concurrent.atomic.AtomicInteger;
import otfs.api.Tally;
import otfs.api.detector.Detection;
import otfs.api.detector.Detector;
import otfs.api.detector.DetectorProvider;
import otfs.api.detector.Link;
import otfs.api.detector.Observation;
import otfs.api.plugin.Settings;

/** Answers as lm does, tallies nothing, and then does whatever a test asks. */
final class ProbeDetector implements DetectorProvider {
    final AtomicInteger calls = new AtomicInteger();
    final AtomicInteger open = new AtomicInteger();

    private final Detector afterwards;

    ProbeDetector(Detector afterwards) {
        this.afterwards = afterwards;
    }

    @Override
    public String id() {
        return "probe";
    }

    @Override
    public String summary() {
        return "For tests.";
    }

    @Override
    public Detector create(Settings settings, Link link, Tally tally) {
        Detector lm = Lab.CATALOG
                .find(DetectorProvider.class, "lm")
                .orElseThrow()
                .create(Settings.defaults(), link, new Tally());
        open.incrementAndGet();
        return new Detector() {
            @Override
            public void detect(Observation frame, Detection result) {
                calls.incrementAndGet();
                lm.detect(frame, result);
                afterwards.detect(frame, result);
                tally.reset();
                tally.addEvents("oddities", 2);
            }

            @Override
            public void close() {
                open.decrementAndGet();
            }
        };
    }
}
