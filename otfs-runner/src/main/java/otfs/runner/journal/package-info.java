/** Keeps finished batches on disk, so that no frame is computed twice. Start at {@link otfs.runner.journal.Journal}. */
package otfs.runner.journal;
