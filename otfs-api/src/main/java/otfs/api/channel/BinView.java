package otfs.api.channel;

import otfs.api.ComplexArray;

/**
 * The channel as one Nr × Nt matrix D in each of the MN time-frequency bins: Y = D·X, bin by bin. Subcarrier m of time
 * slot n is bin m + M·n. Where the waveform does not {@linkplain Waveform#spreadsSymbols() spread its symbols}, bins
 * are numbered as the cells that they carry.
 */
public interface BinView extends Domain {
    /** {@return the matrices: entry (r, t) of bin b stands at (r·Nt + t)·MN + b} */
    ComplexArray matrices();

    /** {@return the mean power, in one received bin, of the interference that this view leaves out; 0 if exact} */
    double missedPower();
}
