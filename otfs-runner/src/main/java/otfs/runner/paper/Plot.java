package otfs.runner.paper;

import java.nio.file.Path;
import otfs.runner.figure.Figure;
import otfs.runner.report.DistributionFigures;
import otfs.runner.report.NoiseFigures;
import otfs.runner.report.Palette;
import otfs.runner.results.Results;

/** Draws all the cases of a panel on one pair of axes. */
@FunctionalInterface
interface Plot {
    Plot DISTRIBUTIONS = results -> DistributionFigures.together(results.cases());
    Plot ERROR_RATES = results -> NoiseFigures.errorRate(results.cases(), Palette.of(results));

    Figure draw(Results results);

    /** Saves any values that are drawn but are not in results.csv. */
    default void saveNumbers(Results results, Path file) {}
}
