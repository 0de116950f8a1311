package otfs.api.channel;

/** A channel whose paths can be replaced, so that its buffers serve frame after frame. */
public interface LoadableChannel extends Channel {
    /**
     * Copies in the paths of the next frame, and discards every view.
     *
     * @param paths paths within the waveform's {@link Spread} of delays
     */
    void load(Paths paths);
}
