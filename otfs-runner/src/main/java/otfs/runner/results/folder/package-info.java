/**
 * The files of a result folder: locking, writing and merging them. Start at
 * {@link otfs.runner.results.folder.ResultFolder}.
 */
package otfs.runner.results.folder;
