/**
 * Reads, checks and stores experiments, and expands their sweeps. Start at
 * {@link otfs.runner.experiment.ExperimentReader}.
 */
package otfs.runner.experiment;
