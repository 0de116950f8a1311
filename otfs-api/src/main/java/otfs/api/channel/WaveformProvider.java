package otfs.api.channel;

import otfs.api.Grid;
import otfs.api.plugin.Plugin;
import otfs.api.plugin.Settings;

/** A plugin that an experiment names under {@code waveform}. */
public interface WaveformProvider extends Plugin {
    /**
     * {@return the waveform on one grid}
     *
     * @param settings the values of this plugin's parameters
     * @param grid the grid
     * @param spread the bounds of the channel that it will cross
     * @throws otfs.api.InputException if the channel does not fit, as with a guard that is too short
     */
    Waveform create(Settings settings, Grid grid, Spread spread);
}
