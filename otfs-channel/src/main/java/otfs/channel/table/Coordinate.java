package otfs.channel.table;

/** A delay or Doppler shift as the user gave it: in bins, or else in seconds or hertz. */
public record Coordinate(double value, boolean inBins) {
    public static Coordinate physical(double value) {
        return new Coordinate(value, false);
    }

    public static Coordinate bins(double value) {
        return new Coordinate(value, true);
    }

    /** Converts to bins. A whole or half bin stays one, whatever the rounding error of the product. */
    public double toBins(double binsPerUnit) {
        if (inBins) {
            return value;
        }
        double bins = value * binsPerUnit;
        double nearest = Math.rint(2 * bins) / 2;
        return Math.abs(bins - nearest) <= 8 * Math.ulp(bins) ? nearest : bins;
    }
}
