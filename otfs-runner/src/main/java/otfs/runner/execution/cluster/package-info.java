/**
 * The seam between the runner and otfs-spark. It is no part of the API. Start at
 * {@link otfs.runner.execution.cluster.ClusterProvider}.
 */
package otfs.runner.execution.cluster;
