package otfs.api.detector;

/** Recovers the symbols of one frame after another. One thread uses it, and no frame may affect the next. */
@FunctionalInterface
public interface Detector extends AutoCloseable {
    /**
     * Decides every data symbol of a frame.
     *
     * @param frame what the receiver knows; leave it unchanged
     * @param result empty on entry
     */
    void detect(Observation frame, Detection result);

    /** Releases what the garbage collector cannot, such as a process or an inner detector. */
    @Override
    default void close() {}
}
