/** Writes the project of a new plugin. Start at {@link otfs.runner.scaffold.Scaffold}. */
package otfs.runner.scaffold;
