package otfs.runner.experiment;

import java.nio.file.Path;
import java.util.List;
import otfs.api.plugin.Configured;
import otfs.api.plugin.Plugin;
import otfs.runner.plugin.Catalog;

/** Reads experiments. Each override is a {@code KEY=VALUE} of {@code --set}. Bad input throws InputException. */
public final class ExperimentReader {
    private final Catalog catalog;

    public ExperimentReader(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Reads a file. The files that it names are found from its folder. */
    public Experiment read(Path file, List<String> overrides) {
        throw pending();
    }

    /** Reads text that names no file, or only files in the working folder; {@code origin} names it in messages. */
    public Experiment parse(String yaml, String origin, List<String> overrides) {
        throw pending();
    }

    /** The built-in quick comparison. */
    public Experiment quickComparison(List<String> overrides) {
        throw pending();
    }

    /** Rebuilds an experiment without touching the file system. */
    public Experiment restore(StoredExperiment stored) {
        throw pending();
    }

    /** Reads one plugin, such as {@code lm} or {@code {type: mp, damping: 0.5}}; {@code origin} names the flag. */
    public <P extends Plugin> Configured<P> plugin(Class<P> kind, String spec, String origin) {
        throw pending();
    }

    /** Reads one detector, which may have a {@code label}. */
    public LabelledDetector detector(String spec, String origin) {
        throw pending();
    }

    private UnsupportedOperationException pending() {
        return new UnsupportedOperationException("no reader yet for " + catalog);
    }
}
