package otfs.runner.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import otfs.api.plugin.Plugin;

/** Collects plugins for a catalog. */
final class Registry {
    private final List<Catalog.Entry> entries = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    void addServices(
            String source,
            Function<Class<? extends Plugin>, ServiceLoader<? extends Plugin>> services,
            Function<Plugin, Origin> origin) {
        for (Kind kind : Kind.values()) {
            try {
                for (Plugin plugin : services.apply(kind.service())) {
                    entries.add(new Catalog.Entry(kind, plugin, origin.apply(plugin)));
                }
            } catch (java.util.ServiceConfigurationError e) {
                problems.add(source + ": " + e.getMessage());
            }
        }
    }

    Catalog catalog() {
        return new Catalog(entries, problems);
    }
}
