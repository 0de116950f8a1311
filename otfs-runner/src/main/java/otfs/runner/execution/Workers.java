package otfs.runner.execution;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import otfs.runner.simulation.BatchRequest;
import otfs.runner.simulation.Outcome;

/** Whatever runs the requests of one case: this machine's threads, or a cluster. */
interface Workers extends AutoCloseable {
    /** How many requests run at once. */
    int slots();

    /** The least work that is worth a request of its own, in seconds. */
    double leastSeconds();

    CompletableFuture<List<Outcome>> submit(BatchRequest request);

    /** Asks the requests under way to answer soon, with what they have. */
    void cancel();

    @Override
    void close();
}
