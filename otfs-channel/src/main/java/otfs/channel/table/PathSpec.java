package otfs.channel.table;

/**
 * One path of a channel, before it meets a grid.
 *
 * @param name how a message refers to it, such as "path 3"
 * @param delay its delay
 * @param doppler its Doppler shift, or the greatest one if the angle is random
 * @param randomAngle whether each frame scales the Doppler shift by the cosine of a uniform angle
 * @param gain its strength
 */
public record PathSpec(String name, Coordinate delay, Coordinate doppler, boolean randomAngle, Gain gain) {
    /** The most paths that a channel may have. */
    public static final int LIMIT = 1024;
}
