package otfs.runner.simulation;

import otfs.api.ComplexArray;
import otfs.api.channel.Paths;

/** Quick searches for NaN and infinity in what plugins return. */
final class Finite {
    private Finite() {}

    static boolean all(Paths paths) {
        for (int path = 0; path < paths.count(); path++) {
            if (!Double.isFinite(paths.delay(path) + paths.doppler(path))) {
                return false;
            }
        }
        return all(paths.gains(), paths.count() * paths.antennas().pairs());
    }

    /** Whether the first {@code count} values are finite. */
    static boolean all(ComplexArray values, int count) {
        double[] re = values.re();
        double[] im = values.im();
        for (int i = 0; i < count; i++) {
            if (!Double.isFinite(re[i] + im[i])) {
                return false;
            }
        }
        return true;
    }
}
