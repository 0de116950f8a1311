package otfs.runner.cli;

import otfs.api.InputException;
import picocli.CommandLine.Option;

/** The {@code --threads} option, as a mixin. */
final class ThreadOptions {
    private static final int MOST_THREADS = 4096;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads; by default one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    int count() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads must be from 1 to " + MOST_THREADS + ", but is " + threads);
        }
        return threads;
    }
}
