/**
 * What a run was asked to compute, and how far each point has come. Start at {@link otfs.runner.results.plan.Manifest}.
 */
package otfs.runner.results.plan;
