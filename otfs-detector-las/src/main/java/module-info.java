import org.jspecify.annotations.NullMarked;

/** The detector {@code las}. */
@NullMarked
module otfs.detector.las {
    requires otfs.dsp;

    provides otfs.api.detector.DetectorProvider with
            otfs.detector.las.LasProvider;
}
