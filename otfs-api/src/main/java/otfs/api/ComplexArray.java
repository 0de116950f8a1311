package otfs.api;

import java.util.Arrays;

/**
 * Complex numbers held as separate real and imaginary arrays, which is the form that SIMD code needs. The grids of
 * several antennas follow one another: antenna a has its cells from a·MN on.
 *
 * <p>Mutable and not thread-safe.
 */
public final class ComplexArray {
    private final double[] re;
    private final double[] im;

    /**
     * Creates zeros.
     *
     * @param length how many
     */
    public ComplexArray(int length) {
        re = new double[length];
        im = new double[length];
    }

    /** {@return the number of values} */
    public int length() {
        return re.length;
    }

    /** {@return the real parts themselves, not a copy} */
    public double[] re() {
        return re;
    }

    /** {@return the imaginary parts themselves, not a copy} */
    public double[] im() {
        return im;
    }

    /**
     * Replaces one value.
     *
     * @param index its position
     * @param real the real part
     * @param imaginary the imaginary part
     */
    public void set(int index, double real, double imaginary) {
        re[index] = real;
        im[index] = imaginary;
    }

    /**
     * Adds to one value.
     *
     * @param index its position
     * @param real the real part
     * @param imaginary the imaginary part
     */
    public void add(int index, double real, double imaginary) {
        re[index] += real;
        im[index] += imaginary;
    }

    /**
     * {@return the squared magnitude of one value}
     *
     * @param index its position
     */
    public double power(int index) {
        return re[index] * re[index] + im[index] * im[index];
    }

    /** Sets every value to zero. */
    public void clear() {
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
    }

    /**
     * Replaces every value.
     *
     * @param source an array at least as long as this one
     */
    public void copyFrom(ComplexArray source) {
        copyFrom(source, 0, 0, length());
    }

    /**
     * Replaces a run of values.
     *
     * @param source where they come from
     * @param from their first index in the source
     * @param to their first index here
     * @param count how many
     */
    public void copyFrom(ComplexArray source, int from, int to, int count) {
        System.arraycopy(source.re, from, re, to, count);
        System.arraycopy(source.im, from, im, to, count);
    }

    /** {@return an independent copy} */
    public ComplexArray copy() {
        var copy = new ComplexArray(length());
        copy.copyFrom(this);
        return copy;
    }
}
