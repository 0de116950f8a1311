package otfs.api.channel;

import otfs.api.ComplexArray;

/**
 * A domain in which the channel is simple, and the unitary transform that leads there. Both methods work on each of
 * the {@code length / MN} antennas of their input, leave the input unchanged, and need a separate output.
 */
public interface Domain {
    /**
     * Transforms grids into this domain.
     *
     * @param grids the input
     * @param values the output
     */
    void fromGrids(ComplexArray grids, ComplexArray values);

    /**
     * Transforms back.
     *
     * @param values the input
     * @param grids the output
     */
    void toGrids(ComplexArray values, ComplexArray grids);
}
