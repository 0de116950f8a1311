package otfs.channel.table;

import java.util.List;

/**
 * The cells of one row, in plain typography.
 *
 * @param place where it stands, such as "line 3"
 */
record Row(String place, List<String> cells) {
    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    long filledCells() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean hasFigure() {
        return cells.stream().anyMatch(cell -> Figure.parse(cell).isPresent());
    }

    /** A comment, or a lone remark such as a source under the table. */
    boolean isRemark() {
        String first =
                cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
        return first.matches("(?:#(?![A-Z]+[/!?]|\\d+$)|%|//).*")
                || (filledCells() == 1 && first.matches("\\p{L}{2}.*[ :].*"));
    }
}
