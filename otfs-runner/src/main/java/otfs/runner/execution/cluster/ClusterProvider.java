package otfs.runner.execution.cluster;

import java.util.ServiceLoader;
import java.util.function.Consumer;
import otfs.api.InputException;

/** The service behind {@code --spark}. */
public interface ClusterProvider {
    /** Throws if a master is misspelt or out of reach. It is called before the result folder is touched. */
    void check(String master);

    /**
     * Connects to a cluster.
     *
     * @param master the value of {@code --spark}
     * @param notes takes what the user should know, from any thread
     */
    Cluster connect(String master, ClusterJob job, Consumer<String> notes);

    /** The installed provider. Without one, it throws InputException. */
    static ClusterProvider find() {
        return ServiceLoader.load(ClusterProvider.class)
                .findFirst()
                .orElseThrow(() -> new InputException("--spark needs the module otfs-spark, which is not part of this"
                        + " build; in a checkout, ./otfs builds it; see docs/clusters.md"));
    }
}
