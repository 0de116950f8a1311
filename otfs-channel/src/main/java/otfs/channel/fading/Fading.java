package otfs.channel.fading;

import otfs.api.ComplexArray;
import otfs.api.RandomStream;
import otfs.api.channel.Antennas;
import otfs.api.channel.Paths;
import otfs.api.plugin.Settings;

/** Draws the gains of one path, with correlation tx^|t − t'|·rx^|r − r'| between two antenna pairs. */
record Fading(double tx, double rx) {
    static Fading of(Settings settings) {
        Settings correlation = settings.get(Options.CORRELATION);
        return new Fading(correlation.get(Options.TX_CORRELATION), correlation.get(Options.RX_CORRELATION));
    }

    /** Sets Gaussian gains of the given mean power. */
    void scatter(RandomStream random, double power, Paths paths, int path) {
        Antennas antennas = paths.antennas();
        ComplexArray gains = paths.gains();
        int first = paths.index(path, 0, 0);
        int end = first + antennas.pairs();
        double deviation = Math.sqrt(power / 2);
        for (int i = first; i < end; i++) {
            gains.set(i, deviation * random.gaussian(), deviation * random.gaussian());
        }
        for (int i = first; tx > 0 && i < end; i++) {
            if ((i - first) % antennas.tx() > 0) {
                follow(gains, i, i - 1, tx);
            }
        }
        for (int i = first + antennas.tx(); rx > 0 && i < end; i++) {
            follow(gains, i, i - antennas.tx(), rx);
        }
    }

    /** Sets gains of exactly the given power, with the phases that {@link #scatter} would give. */
    void reflect(RandomStream random, double power, Paths paths, int path) {
        scatter(random, 1, paths, path);
        ComplexArray gains = paths.gains();
        for (int i = paths.index(path, 0, 0); i < paths.index(path + 1, 0, 0); i++) {
            double scale = Math.sqrt(power / gains.power(i));
            gains.set(i, scale * gains.re()[i], scale * gains.im()[i]);
        }
    }

    /** One step of the recursion that is the Cholesky factor of an exponential correlation matrix. */
    private static void follow(ComplexArray gains, int at, int neighbour, double correlation) {
        double own = Math.sqrt(1 - correlation * correlation);
        gains.set(
                at,
                correlation * gains.re()[neighbour] + own * gains.re()[at],
                correlation * gains.im()[neighbour] + own * gains.im()[at]);
    }
}
