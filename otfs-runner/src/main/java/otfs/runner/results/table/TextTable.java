package otfs.runner.results.table;

import java.util.ArrayList;
import java.util.List;

/** Columns of plain text, each as wide as its widest cell. */
public final class TextTable {
    private final List<Boolean> leftAligned = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>(List.of(new ArrayList<>()));

    /** Adds a column of words, aligned on the left. */
    public TextTable words(String heading) {
        return column(heading, true);
    }

    /** Adds a column of numbers, aligned on the right. */
    public TextTable numbers(String heading) {
        return column(heading, false);
    }

    public void row(List<String> cells) {
        rows.add(cells);
    }

    /** Adds an empty line, unless there is no row yet. */
    public void gap() {
        if (rows.size() > 1) {
            rows.add(List.of());
        }
    }

    /** The lines, indented. */
    public List<String> lines() {
        var widths = new int[leftAligned.size()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        return rows.stream().map(row -> line(row, widths)).toList();
    }

    private TextTable column(String heading, boolean left) {
        leftAligned.add(left);
        rows.get(0).add(heading);
        return this;
    }

    private String line(List<String> row, int[] widths) {
        var line = new StringBuilder();
        for (int column = 0; column < row.size(); column++) {
            String cell = row.get(column);
            String padding = " ".repeat(widths[column] - cell.length());
            line.append("  ").append(leftAligned.get(column) ? cell + padding : padding + cell);
        }
        return line.toString().stripTrailing();
    }
}
