/**
 * Figures that know nothing of receivers. A {@link otfs.runner.figure.Figure} says what to draw, and each
 * {@link otfs.runner.figure.Format} draws it. All lengths are in points.
 */
package otfs.runner.figure;
