/**
 * Sends frames through one case's link and measures its detectors. Only this package uses Guice. Start at
 * {@link otfs.runner.simulation.Simulator}.
 */
package otfs.runner.simulation;
