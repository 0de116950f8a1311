import org.jspecify.annotations.NullMarked;

/** The detector {@code lz}. */
@NullMarked
module otfs.detector.lz {
    requires otfs.dsp;

    provides otfs.api.detector.DetectorProvider with
            otfs.detector.lz.LzProvider;
}
