package otfs.api.plugin;

/**
 * A file that a parameter names. The runner finds, reads and decodes it, so that its content is part of the
 * experiment wherever that runs.
 *
 * @param name the file's name, for messages
 * @param text its content
 */
public record TextFile(String name, String text) {}
