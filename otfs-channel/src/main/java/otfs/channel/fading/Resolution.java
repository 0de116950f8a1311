package otfs.channel.fading;

/** Whether a delay or Doppler shift may lie between bins. */
public enum Resolution {
    /** Rounded to the nearest bin, halves upwards. */
    INTEGER,
    /** Kept as it is. */
    FRACTIONAL;

    double apply(double bins) {
        return this == INTEGER ? Math.floor(bins + 0.5) : bins;
    }
}
