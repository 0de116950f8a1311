/**
 * Plans the batches that a folder lacks, and hands them to threads or a cluster. Start at
 * {@link otfs.runner.execution.Execution}.
 */
package otfs.runner.execution;
