package otfs.runner.report;

import java.util.List;
import java.util.Optional;
import otfs.runner.figure.Trace;
import otfs.runner.results.CaseResult;
import otfs.runner.results.Curve;
import otfs.runner.results.Setup;
import otfs.runner.statistics.Estimate;

/**
 * An estimate at its place along a horizontal axis.
 *
 * @param errorFree whether it is an error rate with no errors, of which only the upper bound is known
 */
record Sample(double x, Estimate estimate, boolean errorFree) {
    /** Empty if the metric was not reported. */
    static Optional<Sample> of(double x, Curve.Point point) {
        boolean errorFree = point.errors().filter(errors -> errors.count() == 0).isPresent();
        return point.estimate().map(estimate -> new Sample(x, estimate, errorFree));
    }

    /** A curve's estimates against the experiment's own noise axis, SNR or Eb/N0. */
    static List<Sample> along(Curve curve, Setup setup) {
        return curve.points().stream()
                .flatMap(point -> of(level(point, setup), point).stream())
                .toList();
    }

    /** Empty if the detector has no such series. */
    static List<Sample> along(CaseResult result, String detector, String series) {
        return result.curve(detector, series)
                .map(curve -> along(curve, result.setup()))
                .orElse(List.of());
    }

    static double level(Curve.Point point, Setup setup) {
        return setup.level(point.snrDb(), point.ebn0Db());
    }

    Sample movedTo(double newX) {
        return new Sample(newX, estimate, errorFree);
    }

    /** The value with its bar, which runs off the plot where the interval has an open end. */
    Trace.Point withBar() {
        return new Trace.Point(x, estimate.value(), estimate.low(), estimate.high());
    }

    Trace.Point bare() {
        return Trace.Point.at(x, errorFree ? estimate.high() : estimate.value());
    }
}
