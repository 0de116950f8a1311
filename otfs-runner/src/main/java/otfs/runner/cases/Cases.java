package otfs.runner.cases;

import java.util.List;
import otfs.runner.experiment.Experiment;

/** Turns an experiment's scenarios into cases, by asking each plugin whether it can do its part. */
public final class Cases {
    private Cases() {}

    /**
     * One case for each scenario, in order.
     *
     * @throws otfs.api.InputException if a link cannot be built, a case has no detector, or a detector has no case
     */
    public static List<Case> of(Experiment experiment) {
        throw new UnsupportedOperationException("no cases yet for " + experiment.name());
    }
}
