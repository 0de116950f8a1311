package otfs.runner.simulation;

import com.google.inject.Inject;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import otfs.api.detector.Link;
import otfs.runner.experiment.LabelledDetector;
import otfs.runner.experiment.Scenario;

/** The receivers of one pipeline. Each is made when first needed, and any thread may close them. */
final class Receivers implements AutoCloseable {
    private final List<LabelledDetector> detectors;
    private final Scenario scenario;
    private final Link link;
    private final AtomicReferenceArray<Receiver> open;

    @Inject
    Receivers(List<LabelledDetector> detectors, Scenario scenario, Link link) {
        this.detectors = detectors;
        this.scenario = scenario;
        this.link = link;
        open = new AtomicReferenceArray<>(detectors.size());
    }

    Receiver get(int detector, FrameTrial trial) {
        Receiver receiver = open.get(detector);
        if (receiver == null) {
            receiver = new Receiver(detectors.get(detector).detector(), scenario.metrics(), link, trial);
            open.set(detector, receiver);
        }
        return receiver;
    }

    /** Closes a receiver whose state cannot be trusted. The next frame gets a new one. */
    void discard(int detector) {
        Receiver receiver = open.getAndSet(detector, null);
        if (receiver != null) {
            receiver.close();
        }
    }

    @Override
    public void close() {
        for (int detector = 0; detector < open.length(); detector++) {
            discard(detector);
        }
    }
}
