package otfs.api;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Which cells of a grid carry data. It is the same on every transmit antenna. As a detector sees the frame, all other
 * cells are zero, because the pilots' echo has been subtracted already.
 *
 * <p>Immutable.
 */
public final class Layout {
    private final boolean[] isData;
    private final int[] dataCells;

    private Layout(int cells, IntPredicate carriesData) {
        dataCells = IntStream.range(0, cells).filter(carriesData).toArray();
        isData = new boolean[cells];
        for (int cell : dataCells) {
            isData[cell] = true;
        }
    }

    /**
     * {@return the layout with data in every cell}
     *
     * @param grid the grid
     */
    public static Layout full(Grid grid) {
        return new Layout(grid.cells(), cell -> true);
    }

    /**
     * {@return this layout with some cells taken from the data}
     *
     * @param reserved true for the index of each cell to take
     */
    public Layout without(IntPredicate reserved) {
        return new Layout(isData.length, cell -> isData[cell] && !reserved.test(cell));
    }

    /**
     * {@return whether a cell carries data}
     *
     * @param cell from 0 to MN − 1
     */
    public boolean isData(int cell) {
        return isData[cell];
    }

    /** {@return whether every cell carries data} */
    public boolean isFull() {
        return dataCells.length == isData.length;
    }

    /** {@return the number of data cells on one antenna} */
    public int dataCount() {
        return dataCells.length;
    }

    /**
     * {@return the index of a data cell; they come in rising order}
     *
     * @param position from 0 to {@code dataCount() - 1}
     */
    public int dataCell(int position) {
        return dataCells[position];
    }
}
