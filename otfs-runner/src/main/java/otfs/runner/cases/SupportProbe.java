package otfs.runner.cases;

import otfs.api.Constellation;
import otfs.api.Grid;
import otfs.api.InputException;
import otfs.api.channel.Antennas;
import otfs.api.channel.Spread;
import otfs.api.channel.Waveform;
import otfs.api.channel.WaveformProvider;
import otfs.api.detector.DetectorProvider;
import otfs.api.detector.Link;
import otfs.api.plugin.Configured;
import otfs.api.plugin.Plugin;
import otfs.api.plugin.Support;
import otfs.runner.experiment.ExperimentReader;
import otfs.runner.plugin.Catalog;

/** Finds which receiver supports which waveform by asking it, on a link so small that size is never the reason. */
public final class SupportProbe {
    private static final Grid GRID = Grid.of(4, 2);
    private static final Antennas ANTENNAS = new Antennas(2, 2);
    private static final Spread SPREAD = new Spread(2, 1, 1, false, false);

    private final ExperimentReader reader;

    public SupportProbe(Catalog catalog) {
        reader = new ExperimentReader(catalog);
    }

    /** The detector's answer with both plugins at their defaults. A failure to answer counts as declining. */
    public Support ask(DetectorProvider detector, WaveformProvider waveform) {
        try {
            Waveform made = PluginCalls.to(byDefault(WaveformProvider.class, waveform))
                    .ask((plugin, settings) -> plugin.create(settings, GRID, SPREAD));
            var link = new Link(GRID, ANTENNAS, Constellation.QPSK, made, made.layout(), SPREAD);
            return Roster.support(byDefault(DetectorProvider.class, detector), link);
        } catch (InputException | PluginFault e) {
            return Support.declined(String.valueOf(e.getMessage()));
        }
    }

    private <P extends Plugin> Configured<P> byDefault(Class<P> kind, P plugin) {
        return reader.plugin(kind, plugin.id(), "the defaults of " + plugin.id());
    }
}
