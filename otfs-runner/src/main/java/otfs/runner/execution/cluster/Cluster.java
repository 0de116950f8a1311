package otfs.runner.execution.cluster;

import java.util.concurrent.CompletableFuture;

/** Other machines, which run requests through a {@link ClusterWorker}. Requests and answers are opaque bytes. */
public interface Cluster extends AutoCloseable {
    /** How many requests can run at once just now; at least 1. */
    int slots();

    /**
     * Starts a request without waiting for it. It may run any number of times, so retry it when a machine is lost.
     * If the answer fails, the run ends with its message.
     */
    CompletableFuture<byte[]> submit(byte[] request);

    /** Abandons whatever is still running. */
    @Override
    void close();
}
