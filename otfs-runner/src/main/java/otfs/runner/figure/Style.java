package otfs.runner.figure;

/**
 * How a trace looks.
 *
 * @param rgb its colour, as 0xRRGGBB
 * @param radius of its markers
 * @param upperBound whether an arrow hangs from each marker, to say that the truth lies below
 */
public record Style(int rgb, Line line, Marker marker, boolean filled, double radius, boolean upperBound) {
    /** For what belongs to no single curve. */
    public static final Style NEUTRAL = of(0x333333, Marker.NONE);

    /** A solid line through open markers. */
    public static Style of(int rgb, Marker marker) {
        return new Style(rgb, Line.SOLID, marker, false, 2.2, false);
    }

    public Style with(Line newLine) {
        return new Style(rgb, newLine, marker, filled, radius, upperBound);
    }

    public Style with(Marker newMarker) {
        return new Style(rgb, line, newMarker, filled, radius, upperBound);
    }

    public Style withFill(boolean newFill) {
        return new Style(rgb, line, marker, newFill, radius, upperBound);
    }

    public Style withRadius(double newRadius) {
        return new Style(rgb, line, marker, filled, newRadius, upperBound);
    }

    /** The same markers with arrows, and no line, since a bound is not a measured value. */
    public Style asUpperBound() {
        return new Style(rgb, Line.NONE, marker, filled, radius, true);
    }
}
