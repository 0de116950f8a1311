package otfs.api;

/**
 * Random numbers for one purpose in one frame. The seed and the frame number alone decide them, whatever the thread,
 * machine or JDK. Not thread-safe.
 */
public interface RandomStream {
    /** {@return a value uniform on [0, 1)} */
    double uniform();

    /** {@return a real Gaussian value of mean 0 and variance 1} */
    double gaussian();

    /**
     * {@return an integer uniform on 0 to {@code bound - 1}}
     *
     * @param bound a positive number
     */
    int below(int bound);
}
