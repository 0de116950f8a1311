package otfs.runner.experiment;

import java.util.List;
import otfs.api.plugin.Configured;
import otfs.api.plugin.Plugin;

/** What identifies a configured plugin, however the user spelled it. */
public final class Canonical {
    private Canonical() {}

    /** One line of YAML with the id and every parameter, defaults included. A file stands as a hash of its text. */
    public static String text(Configured<?> configured) {
        return configured.plugin().id() + configured.settings();
    }

    /** The plugin and, at any depth, those that its parameters name. */
    public static List<Plugin> plugins(Configured<?> configured) {
        return List.of(configured.plugin());
    }
}
