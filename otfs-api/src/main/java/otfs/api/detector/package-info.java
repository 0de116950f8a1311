/** Receivers. Start at {@link otfs.api.detector.DetectorProvider}. */
package otfs.api.detector;
