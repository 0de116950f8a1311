package otfs.runner.plugin;

import java.util.function.Supplier;
import otfs.api.plugin.Plugin;

/** Where a plugin came from. The fingerprint reads files, so it waits until someone asks. */
record Origin(String name, String version, Supplier<String> fingerprint) {
    static final String UNKNOWN_VERSION = "unknown";

    static Origin builtIn(Plugin plugin) {
        return new Origin(
                "built in", Installation.version(plugin.getClass()), () -> Installation.fingerprint(plugin.getClass()));
    }
}
