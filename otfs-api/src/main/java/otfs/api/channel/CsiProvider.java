package otfs.api.channel;

import otfs.api.Grid;
import otfs.api.plugin.Plugin;
import otfs.api.plugin.Settings;

/** A plugin that an experiment names under {@code csi}: how the receiver comes to know the channel. */
public interface CsiProvider extends Plugin {
    /**
     * {@return the model on one link}
     *
     * @param settings the values of this plugin's parameters
     * @param grid the grid
     * @param antennas the size of the link
     * @param waveform the waveform
     * @param spread the bounds of the true channel
     * @throws otfs.api.InputException if it cannot work there, as when pilots do not fit the grid
     */
    CsiModel create(Settings settings, Grid grid, Antennas antennas, Waveform waveform, Spread spread);
}
