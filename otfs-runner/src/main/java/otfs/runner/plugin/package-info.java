/**
 * Finds plugins, loads each third-party jar in isolation, and fingerprints their code. Start at
 * {@link otfs.runner.plugin.Catalog}.
 */
package otfs.runner.plugin;
