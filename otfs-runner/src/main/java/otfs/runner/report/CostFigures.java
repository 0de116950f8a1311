package otfs.runner.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import otfs.runner.figure.Axis;
import otfs.runner.figure.Axis.Scale;
import otfs.runner.figure.Axis.Tick;
import otfs.runner.figure.Figure;
import otfs.runner.figure.Line;
import otfs.runner.figure.Marker;
import otfs.runner.figure.Style;
import otfs.runner.figure.Trace;
import otfs.runner.figure.Trace.Point;
import otfs.runner.results.CaseResult;
import otfs.runner.results.Curve;
import otfs.runner.results.Setup;

/** What the detectors of one case cost, and what that buys. */
final class CostFigures {
    private static final Style FRONTIER = Style.of(0x666666, Marker.NONE).with(Line.DOTTED);
    private static final Style RING =
            Style.of(0x666666, Marker.CIRCLE).withRadius(5.2).with(Line.NONE);
    private static final double ROW_HEIGHT = 5.5;
    private static final int LEAST_HEIGHT = 90;

    private CostFigures() {}

    static String neededLabel(double targetBer, Setup setup) {
        return Wording.noise(setup) + " needed for BER " + Wording.rate(targetBer) + " (dB)";
    }

    /** The level needed against a cost. A ring marks each detector that no cheaper one beats. */
    static Figure tradeOff(Quantity cost, CaseResult result, Palette palette) {
        var traces = new ArrayList<Trace>();
        var points = new ArrayList<Point>();
        var missing = new ArrayList<>(result.detectors());
        for (Standing standing : Standing.in(result)) {
            if (standing.needed().isPresent() && standing.cost(cost.name()).isPresent()) {
                Point point = new Sample(
                                standing.cost(cost.name()).get(),
                                standing.needed().get(),
                                false)
                        .withBar();
                points.add(point);
                Style style = palette.style(standing.detector()).with(Line.NONE).withFill(true);
                traces.add(new Trace(standing.detector(), style, List.of(point)));
                missing.remove(standing.detector());
            }
        }
        List<Point> best = frontier(points);
        traces.add(0, Trace.unlabelled(FRONTIER, steps(best)));
        traces.add(new Trace("Best trade-off", RING, best));
        String needed = neededLabel(Standing.targetBer(result).orElse(Double.NaN), result.setup());
        String title = Wording.noise(result.setup()) + " needed against "
                + (cost.name().equals(Quantity.TIME) ? "time" : "operations");
        Figure figure = Figure.of(
                "tradeoff-" + cost.name(),
                title,
                Axis.of(cost.label(), Scale.LOG),
                Axis.of(needed, Scale.LINEAR),
                traces);
        return missing.isEmpty()
                ? figure
                : figure.noting("Not shown, for want of a cost or of a crossing of that BER: "
                        + String.join(", ", missing) + ".");
    }

    /** The points that no other beats on both axes, cheapest first. */
    static List<Point> frontier(List<Point> points) {
        var best = new ArrayList<Point>();
        for (Point point : points.stream()
                .sorted(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y))
                .toList()) {
            if (best.isEmpty() || point.y() < best.get(best.size() - 1).y()) {
                best.add(Point.at(point.x(), point.y()));
            }
        }
        return best;
    }

    /** A total and its parts as bars, grouped by part. They are not stacked, since costs differ by decades. */
    static Figure stages(Quantity total, CaseResult result, Palette palette) {
        Map<String, Map<String, Double>> stages = meansByPart(total, result);
        var traces = new ArrayList<Trace>();
        var ticks = new ArrayList<Tick>();
        stages.values().stream()
                .flatMap(means -> means.keySet().stream())
                .distinct()
                .forEach(detector ->
                        traces.add(Trace.key(detector, palette.style(detector).withFill(true))));
        double row = 0;
        for (var stage : stages.entrySet()) {
            ticks.add(new Tick(row - (stage.getValue().size() - 1) / 2.0, stage.getKey()));
            for (var mean : stage.getValue().entrySet()) {
                Style style = palette.style(mean.getKey()).withFill(true).withRadius(1.9);
                Point end = Point.at(mean.getValue(), row--);
                traces.add(Trace.unlabelled(style.with(Marker.NONE), List.of(Point.at(0, end.y()), end)));
                traces.add(Trace.unlabelled(style.with(Line.NONE), List.of(end)));
            }
            row -= 1.2;
        }
        return Figure.of(
                        total.name() + "-stages",
                        total.label() + ", by stage",
                        Axis.of(total.label(), Scale.LOG),
                        new Axis("Stage", Scale.LINEAR, ticks),
                        stages.size() > 1 ? traces : List.of())
                .withPlotHeight(Math.max(LEAST_HEIGHT, (int) (-row * ROW_HEIGHT)))
                .noting("Means over the " + Wording.noise(result.setup()) + " points.");
    }

    private static Map<String, Map<String, Double>> meansByPart(Quantity total, CaseResult result) {
        var stages = new LinkedHashMap<String, Map<String, Double>>();
        for (Curve curve : result.curves()) {
            String name = curve.series().name();
            double mean = Sample.along(curve, result.setup()).stream()
                    .mapToDouble(sample -> sample.estimate().value())
                    .average()
                    .orElse(0);
            if (mean > 0 && (name + ".").startsWith(total.name() + ".")) {
                String stage = name.equals(total.name())
                        ? "all stages"
                        : name.substring(total.name().length() + 1);
                stages.computeIfAbsent(stage, absent -> new LinkedHashMap<>()).put(curve.detector(), mean);
            }
        }
        return stages;
    }

    private static List<Point> steps(List<Point> corners) {
        var steps = new ArrayList<Point>();
        for (Point corner : corners) {
            if (!steps.isEmpty()) {
                steps.add(Point.at(corner.x(), steps.get(steps.size() - 1).y()));
            }
            steps.add(corner);
        }
        return steps;
    }
}
