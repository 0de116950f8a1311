package otfs.api.plugin;

/**
 * A plugin together with the values of its parameters.
 *
 * @param <P> the kind of plugin
 * @param plugin the plugin
 * @param settings its settings
 */
public record Configured<P extends Plugin>(P plugin, Settings settings) {}
