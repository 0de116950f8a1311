/**
 * Turns the journal's batches into curves, comparisons and gains. Start at
 * {@link otfs.runner.results.analysis.Analysis}.
 */
package otfs.runner.results.analysis;
