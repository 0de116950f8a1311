package otfs.runner.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The entries of a legend, set row by row in as few rows as fit the figure's width. */
final class Legend {
    private static final double SAMPLE = 16;

    private static final double EDGE = 3;
    private static final double ROOM = Figure.WIDTH - 2 * EDGE;
    private static final double AFTER_SAMPLE = 3;
    private static final double BETWEEN_COLUMNS = 8;

    private final List<Trace> entries;
    private final double[] columns;

    Legend(List<Trace> entries, ToDoubleFunction<String> textWidth) {
        this.entries = entries;
        double[] widths = entries.stream()
                .mapToDouble(entry -> Math.min(ROOM, SAMPLE + AFTER_SAMPLE + textWidth.applyAsDouble(entry.label())))
                .toArray();
        double[] tried = columnWidths(widths, 1);
        for (int rows = 2; total(tried) > ROOM; rows++) {
            tried = columnWidths(widths, rows);
        }
        columns = tried;
    }

    /** The entries as one block, or as two if that saves a row, as when a few long entries follow many short ones. */
    static List<Legend> blocks(List<Trace> entries) {
        ToDoubleFunction<String> width = Lettering.LEGEND::width;
        var whole = new Legend(entries, width);
        List<Legend> best = List.of(whole);
        int fewest = whole.rows();
        for (int split = 1; split < entries.size(); split++) {
            var upper = new Legend(entries.subList(0, split), width);
            var lower = new Legend(entries.subList(split, entries.size()), width);
            if (upper.rows() + lower.rows() < fewest) {
                fewest = upper.rows() + lower.rows();
                best = List.of(upper, lower);
            }
        }
        return best;
    }

    int columnCount() {
        return columns.length;
    }

    double height() {
        return rows() * rowHeight();
    }

    /** Draws the legend from a height down, centred on x as far as the figure's edges allow. */
    void draw(Graphics2D graphics, double centre, double top) {
        double width = total(columns);
        double left = Math.max(EDGE, Math.min(centre - width / 2, EDGE + ROOM - width));
        double x = left;
        for (int i = 0; i < entries.size(); i++) {
            int column = i % columns.length;
            int row = i / columns.length;
            x = column == 0 ? left : x + columns[column - 1] + BETWEEN_COLUMNS;
            double y = top + (row + 0.5) * rowHeight();
            drawSample(graphics, entries.get(i).style(), x, y);
            graphics.setColor(Color.BLACK);
            String label = Lettering.LEGEND.fitted(entries.get(i).label(), ROOM - SAMPLE - AFTER_SAMPLE);
            Lettering.LEGEND.draw(graphics, label, x + SAMPLE + AFTER_SAMPLE, y, 0);
        }
    }

    private int rows() {
        return entries.isEmpty() ? 0 : (entries.size() + columns.length - 1) / columns.length;
    }

    private double rowHeight() {
        return entries.stream()
                .mapToDouble(entry -> 2 * entry.style().radius() + 1.5)
                .reduce(10.5, Math::max);
    }

    private static void drawSample(Graphics2D graphics, Style style, double x, double y) {
        graphics.setColor(new Color(style.rgb()));
        if (style.line() != Line.NONE) {
            graphics.setStroke(style.line().stroke());
            graphics.draw(new Line2D.Double(x, y, x + SAMPLE, y));
        }
        Shape symbol = Plots.symbol(style);
        double lift = style.upperBound() ? symbol.getBounds2D().getCenterY() : 0;
        Shape placed =
                AffineTransform.getTranslateInstance(x + SAMPLE / 2, y - lift).createTransformedShape(symbol);
        if (style.filled()) {
            graphics.fill(placed);
        }
        graphics.setStroke(Plots.OUTLINE);
        graphics.draw(placed);
    }

    private static double[] columnWidths(double[] widths, int rows) {
        double[] columns = new double[(widths.length + rows - 1) / rows];
        IntStream.range(0, widths.length)
                .forEach(i -> columns[i % columns.length] = Math.max(columns[i % columns.length], widths[i]));
        return columns;
    }

    private static double total(double[] columns) {
        double total = -BETWEEN_COLUMNS;
        for (double column : columns) {
            total += column + BETWEEN_COLUMNS;
        }
        // Rounding must not push one full-width column over the edge.
        return total - 1e-9;
    }
}
