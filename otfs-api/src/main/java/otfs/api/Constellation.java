package otfs.api;

/**
 * The constellations, at unit average power and with the Gray mapping of 3GPP TS 38.211 section 5.1. BPSK is real,
 * and its bit 0 is +1.
 *
 * <p>A <i>symbol</i> is the integer whose binary digits are the bits b0, b1, … of the standard, b0 highest. Even bits
 * choose the real part and odd bits the imaginary part, so each axis is a PAM constellation with its own
 * {@linkplain #levels() levels}, numbered from the highest amplitude down.
 */
public enum Constellation {
    /** One bit, on the real axis. */
    BPSK("bpsk", 1),
    /** Two bits. */
    QPSK("qpsk", 2),
    /** Four bits. */
    QAM16("16qam", 4),
    /** Six bits. */
    QAM64("64qam", 6),
    /** Eight bits. */
    QAM256("256qam", 8);

    private final String id;
    private final int bits;
    private final int axes;
    private final int levels;
    private final double halfStep;

    @SuppressWarnings("ImmutableEnumChecker") // Filled once and never handed out.
    private final double[] re;

    @SuppressWarnings("ImmutableEnumChecker")
    private final double[] im;

    @SuppressWarnings("ImmutableEnumChecker")
    private final int[] symbolAtLevels;

    Constellation(String id, int bits) {
        this.id = id;
        this.bits = bits;
        axes = Math.min(bits, 2);
        levels = 1 << (bits / axes);
        halfStep = Math.sqrt(3.0 / (axes * (levels * levels - 1)));
        re = new double[1 << bits];
        im = new double[1 << bits];
        symbolAtLevels = new int[1 << bits];
        for (int i = 0; i < levels; i++) {
            for (int q = 0; q < (axes == 1 ? 1 : levels); q++) {
                int symbol = axes == 1 ? i : spacedOut(label(i)) << 1 | spacedOut(label(q));
                symbolAtLevels[i + levels * q] = symbol;
                re[symbol] = amplitude(i);
                im[symbol] = axes == 1 ? 0 : amplitude(q);
            }
        }
    }

    /** {@return the name that users type, such as {@code 16qam}} */
    public String id() {
        return id;
    }

    /** {@return the number of bits in a symbol} */
    public int bits() {
        return bits;
    }

    /** {@return the number of points} */
    public int size() {
        return re.length;
    }

    /** {@return 1 for BPSK, which is real, and 2 otherwise} */
    public int axes() {
        return axes;
    }

    /** {@return the number of amplitudes on one axis} */
    public int levels() {
        return levels;
    }

    /**
     * {@return the amplitude of a level}
     *
     * @param level from 0, the most positive, to {@code levels() - 1}
     */
    public double amplitude(int level) {
        return (levels - 1 - 2 * level) * halfStep;
    }

    /**
     * {@return the bits that a level carries on its axis, the first bit highest}
     *
     * @param level from 0 to {@code levels() - 1}
     */
    public int label(int level) {
        // The standard inverts every bit of the reflected Gray code but the sign.
        return level ^ (level >> 1) ^ (levels / 2 - 1);
    }

    /**
     * {@return the level closest to a value; NaN gives level 0}
     *
     * @param value a coordinate on either axis
     */
    public int nearestLevel(double value) {
        return Math.max(0, Math.min(levels - 1, (int) (0.5 * levels - value * (0.5 / halfStep))));
    }

    /**
     * {@return the symbol at a pair of levels}
     *
     * @param realLevel the level of the real part
     * @param imaginaryLevel the level of the imaginary part, which BPSK ignores
     */
    public int symbol(int realLevel, int imaginaryLevel) {
        return symbolAtLevels[axes == 1 ? realLevel : realLevel + levels * imaginaryLevel];
    }

    /**
     * {@return the symbol whose point is closest to a value}
     *
     * @param real the real part
     * @param imaginary the imaginary part
     */
    public int nearest(double real, double imaginary) {
        return symbol(nearestLevel(real), nearestLevel(imaginary));
    }

    /**
     * {@return the real part of a symbol's point}
     *
     * @param symbol from 0 to {@code size() - 1}
     */
    public double re(int symbol) {
        return re[symbol];
    }

    /**
     * {@return the imaginary part of a symbol's point}
     *
     * @param symbol from 0 to {@code size() - 1}
     */
    public double im(int symbol) {
        return im[symbol];
    }

    /** Moves bit i to position 2i. */
    private static int spacedOut(int label) {
        return (label & 1) | (label & 2) << 1 | (label & 4) << 2 | (label & 8) << 3;
    }
}
