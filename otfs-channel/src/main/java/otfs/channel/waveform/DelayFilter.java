package otfs.channel.waveform;

import otfs.channel.math.Turns;

/** Spreads a path over taps that are one sample apart. */
enum DelayFilter {
    /** One tap at the path's own delay. */
    NONE(1),
    /** A raised cosine, cut to eight taps and scaled to unit energy. */
    RAISED_COSINE(8);

    private static final double ROLL_OFF = 0.25;

    private final int span;

    DelayFilter(int span) {
        this.span = span;
    }

    /** The most taps that one path has. */
    int span() {
        return span;
    }

    /** The samples by which every path is late, so that no tap comes before the frame starts. */
    int latency() {
        return (span - 1) / 2;
    }

    double firstTap(double delay) {
        return taps(delay) == 1 ? delay + latency() : Math.floor(delay);
    }

    /** A raised cosine is zero at every other whole sample, so a whole delay needs one tap. */
    int taps(double delay) {
        return delay == Math.rint(delay) ? 1 : span;
    }

    /** The last tap of any path up to the given delay. */
    int lastTap(double maxDelay) {
        return (int) maxDelay + span - 1;
    }

    /** Writes the weight of each of a path's taps. */
    void weights(double delay, double[] out, int at) {
        int taps = taps(delay);
        double energy = 0;
        for (int i = 0; i < taps; i++) {
            out[at + i] = taps == 1 ? 1 : raisedCosine(i - latency() - (delay - Math.floor(delay)));
            energy += out[at + i] * out[at + i];
        }
        for (int i = 0; i < taps; i++) {
            out[at + i] /= Math.sqrt(energy);
        }
    }

    /** sinc(t)·cos(πβt)/(1 − (2βt)²), in a form that has no pole to step round. */
    private static double raisedCosine(double t) {
        return sinc(t) * Math.PI / 4 * (sinc(ROLL_OFF * t + 0.5) + sinc(ROLL_OFF * t - 0.5));
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : Turns.sin(x / 2) / (Math.PI * x);
    }
}
