import org.jspecify.annotations.NullMarked;

/** The detector {@code lm}. */
@NullMarked
module otfs.detector.lm {
    requires otfs.dsp;

    provides otfs.api.detector.DetectorProvider with
            otfs.detector.lm.LmProvider;
}
