package otfs.api.detector;

import otfs.api.channel.Channel;

/** A detector's own formula for the SINR that it reaches on a channel. One thread uses it. */
@FunctionalInterface
public interface SinrPredictor {
    /**
     * Predicts the SINR of each stream.
     *
     * @param truth the true channel
     * @param noiseVariance σv²
     * @param binErrorVariance σd², the variance of the estimation error in each entry of a bin's matrix
     * @param sinr receives Nt power ratios
     */
    void predict(Channel truth, double noiseVariance, double binErrorVariance, double[] sinr);
}
