package otfs.api.channel;

import otfs.api.Grid;
import otfs.api.plugin.Plugin;
import otfs.api.plugin.Settings;

/** A plugin that an experiment names under {@code channel}. */
public interface ChannelProvider extends Plugin {
    /**
     * {@return the model on one grid}
     *
     * @param settings the values of this plugin's parameters
     * @param grid the grid, which turns seconds and hertz into bins
     * @param antennas the size of the link
     * @throws otfs.api.InputException if the channel does not fit the grid or the antennas
     */
    ChannelModel create(Settings settings, Grid grid, Antennas antennas);
}
