package otfs.detector.mp;

import otfs.api.Constellation;

/**
 * One axis of a constellation, with its levels numbered from the lowest up.
 *
 * @param levels how many there are, a power of two
 * @param gap the distance between neighbours
 */
record Axis(int levels, double gap) {
    static Axis of(Constellation constellation) {
        return new Axis(constellation.levels(), constellation.amplitude(0) - constellation.amplitude(1));
    }

    /** The position of zero, in levels. */
    double middle() {
        return (levels - 1) / 2.0;
    }
}
