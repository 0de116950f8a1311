/** Runs an experiment, or one detector on one frame, from Java. Start at {@link otfs.runner.Otfs}. */
package otfs.runner;
