import org.jspecify.annotations.NullMarked;

/** Fast kernels that plugins share. They use SIMD when the JVM has {@code jdk.incubator.vector}. */
@NullMarked
module otfs.dsp {
    requires transitive otfs.api;
    requires JLargeArrays;
    requires JTransforms;

    exports otfs.dsp;
}
