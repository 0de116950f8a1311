package otfs.api.detector;

import otfs.api.Constellation;
import otfs.api.Grid;
import otfs.api.Layout;
import otfs.api.channel.Antennas;
import otfs.api.channel.Spread;
import otfs.api.channel.Waveform;

/**
 * All that stays the same from frame to frame.
 *
 * @param grid the delay-Doppler grid
 * @param antennas the size of the link
 * @param constellation what each data cell carries
 * @param waveform the waveform
 * @param layout the cells that carry data, after guards and pilots
 * @param spread the bounds of the channel estimates
 */
public record Link(
        Grid grid, Antennas antennas, Constellation constellation, Waveform waveform, Layout layout, Spread spread) {
    /** {@return Nt·MN, the length of x} */
    public int sentCells() {
        return antennas.tx() * grid.cells();
    }

    /** {@return Nr·MN, the length of y} */
    public int receivedCells() {
        return antennas.rx() * grid.cells();
    }

    /** {@return the number of data symbols in a frame, on all antennas} */
    public int dataSymbols() {
        return antennas.tx() * layout.dataCount();
    }
}
