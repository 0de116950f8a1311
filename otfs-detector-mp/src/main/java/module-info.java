import org.jspecify.annotations.NullMarked;

/** The detector {@code mp}. */
@NullMarked
module otfs.detector.mp {
    requires otfs.dsp;

    provides otfs.api.detector.DetectorProvider with
            otfs.detector.mp.MpProvider;
}
