package otfs.api.plugin;

import java.nio.file.Path;
import java.util.List;

/**
 * Turns a file that is not a jar, such as a script, into a plugin. Only the files and folders that the user gives with
 * {@code --plugins} reach it. Offer it through {@link java.util.ServiceLoader} from a jar of the installation.
 */
public interface PluginReader {
    /** {@return the ending of the names of the files that it reads, such as {@code .py}} */
    String extension();

    /**
     * Tells a plugin from the other files of a folder, without running anything.
     *
     * @param file a file with this reader's extension
     * @return whether it is meant as a plugin
     */
    boolean isPlugin(Path file);

    /**
     * Reads a file.
     *
     * @param file a file with this reader's extension
     * @return its plugin
     * @throws otfs.api.InputException if it holds none that works
     */
    Loaded read(Path file);

    /**
     * A plugin that came from a file.
     *
     * @param plugin the plugin
     * @param helpers the other files whose content decides what it computes; stored results hold only while these and
     *     the plugin's own file stay the same
     */
    record Loaded(Plugin plugin, List<Path> helpers) {}
}
