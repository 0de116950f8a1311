package otfs.runner.text;

import java.util.ArrayList;
import java.util.List;

/** Lays out rows of text in left-aligned columns for a terminal, and wraps the last column. */
public final class Columns {
    private static final int WIDTH = 100;
    private static final int NARROWEST_WRAP = 40;
    private static final String GAP = "  ";

    private final List<List<String>> rows = new ArrayList<>();

    /** Adds a row, which has as many cells as every other. */
    public Columns add(List<String> cells) {
        rows.add(cells);
        return this;
    }

    /** The lines, each indented by one gap. */
    public List<String> lines() {
        int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size() - 1];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        var lines = new ArrayList<String>();
        for (List<String> row : rows) {
            var lead = new StringBuilder(GAP);
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                lead.append(cell)
                        .append(" ".repeat(widths[column] - cell.length()))
                        .append(GAP);
            }
            wrap(lead.toString(), row.get(widths.length), lines);
        }
        return lines;
    }

    private static void wrap(String lead, String text, List<String> lines) {
        int width = Math.max(WIDTH, lead.length() + NARROWEST_WRAP);
        var line = new StringBuilder(lead);
        for (String word : text.split("\\s+", -1)) {
            if (line.length() > lead.length() && line.length() + word.length() > width) {
                lines.add(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(lead.length()));
            }
            line.append(word).append(' ');
        }
        lines.add(line.toString().stripTrailing());
    }
}
