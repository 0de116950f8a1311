package otfs.detector.las;

import otfs.api.Tally;
import otfs.api.channel.Channel;
import otfs.api.channel.Paths;
import otfs.api.detector.Link;

/** The exact G = HᴴH of one frame, which is never formed as a matrix. */
interface Gram {
    /** Picks the cheapest form that the waveform allows. */
    static Gram of(Link link, Tally tally) {
        // The views do not say which transform a waveform uses, so one path shows it.
        var paths = new Paths(link.antennas());
        paths.add(Math.floor(link.spread().maxDelay()), 0.25);
        var sample = link.waveform().newChannel(link.antennas(), new Tally());
        sample.load(paths);
        if (link.waveform().hasTaps()) {
            var lines = Lines.matching(link.grid(), sample.taps());
            if (lines.isPresent()) {
                return new LineGram(lines.get(), link, tally);
            }
        }
        return sample.sparse(0).isUniform() ? new ShiftGram(link, tally) : new ProbedGram(link, tally);
    }

    /** Starts a frame, and writes G_ii for every data symbol. */
    void load(Channel channel, double[] diagonal);

    /** Subtracts (re + j·im) times a symbol's column from the slopes. */
    void subtractColumn(int stream, int cell, double re, double im, Moves moves);
}
