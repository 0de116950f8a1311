/** Measurements of a detector. Start at {@link otfs.api.metric.MetricProvider}. */
package otfs.api.metric;
