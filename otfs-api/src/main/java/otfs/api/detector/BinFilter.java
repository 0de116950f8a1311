package otfs.api.detector;

import otfs.api.ComplexArray;
import otfs.api.channel.BinView;

/** The Nt × Nr matrix G by which a linear detector multiplies each received bin. One thread uses it. */
@FunctionalInterface
public interface BinFilter {
    /**
     * Builds the filter of every bin.
     *
     * @param estimate the estimated channel
     * @param noiseVariance σv²
     * @param filter receives entry (t, r) of bin b at (t·Nr + r)·MN + b
     */
    void build(BinView estimate, double noiseVariance, ComplexArray filter);
}
