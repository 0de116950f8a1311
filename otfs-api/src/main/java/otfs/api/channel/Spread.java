package otfs.api.channel;

/**
 * Bounds that hold for every draw of a channel, for sizing guards and buffers before the first frame.
 *
 * @param paths the greatest number of paths
 * @param maxDelay the longest delay, in bins
 * @param maxDoppler the greatest magnitude of a Doppler shift, in bins
 * @param fractionalDelay whether a delay can lie between bins
 * @param fractionalDoppler whether a Doppler shift can lie between bins
 */
public record Spread(
        int paths, double maxDelay, double maxDoppler, boolean fractionalDelay, boolean fractionalDoppler) {}
