package otfs.runner.execution.cluster;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import otfs.api.InputException;
import otfs.runner.experiment.StoredExperiment;

/** The service behind {@code --spark}. */
public interface ClusterProvider {
    /**
     * Connects to a cluster.
     *
     * @param master the value of {@code --spark}
     * @param plugins the paths of {@code --plugins}, which the workers need too
     */
    Cluster connect(String master, StoredExperiment experiment, List<Path> plugins);

    /** The installed provider. Without one, it throws InputException. */
    static ClusterProvider find() {
        return ServiceLoader.load(ClusterProvider.class)
                .findFirst()
                .orElseThrow(() -> new InputException("--spark needs the module otfs-spark, which is not part of this"
                        + " build; in a checkout, build it with 'mvn -Pspark package'"));
    }
}
