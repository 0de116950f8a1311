package otfs.runner.execution;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import otfs.runner.cases.Case;
import otfs.runner.cases.Heap;
import otfs.runner.simulation.BatchRequest;
import otfs.runner.simulation.Outcome;
import otfs.runner.simulation.Simulator;

/** Threads of this JVM. They are daemons, so a detector that never returns cannot keep the process alive. */
final class LocalWorkers implements Workers {
    private final Simulator simulator;
    private final ExecutorService pool;
    private final int threads;

    LocalWorkers(Case simulated, int threads) {
        this.threads = threads;
        simulator = new Simulator(simulated);
        pool = Executors.newFixedThreadPool(
                threads,
                new ThreadFactoryBuilder()
                        .setDaemon(true)
                        .setNameFormat("otfs-worker-%d")
                        .build());
    }

    /** As many of the threads wanted as the heap has room for. */
    static int threadsFor(Case simulated, int wanted) {
        return (int) Math.max(1, Math.min(wanted, Heap.available() / simulated.memory()));
    }

    @Override
    public int slots() {
        return threads;
    }

    @Override
    public double leastSeconds() {
        return 0.25;
    }

    @Override
    public CompletableFuture<List<Outcome>> submit(BatchRequest request) {
        return CompletableFuture.supplyAsync(() -> simulator.run(request), pool);
    }

    @Override
    public void cancel() {
        simulator.cancel();
    }

    @Override
    public void close() {
        simulator.cancel();
        pool.shutdownNow();
        simulator.close();
    }
}
