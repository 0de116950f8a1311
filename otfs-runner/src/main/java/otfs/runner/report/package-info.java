/** Chooses the figures that results get, and writes them and report.html. Start at {@link otfs.runner.report.Report}. */
package otfs.runner.report;
