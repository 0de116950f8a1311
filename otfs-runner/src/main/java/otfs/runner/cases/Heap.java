package otfs.runner.cases;

import java.util.Locale;

/** The heap that simulations may use, and how to speak of it. */
public final class Heap {
    private static final double MEGABYTE = 1 << 20;
    private static final double GIGABYTE = 1 << 30;
    private static final double TERABYTE = 1L << 40;

    /** The rest is for the runner itself, and room for the collector to work in. */
    private static final double USABLE_SHARE = 0.8;

    private Heap() {}

    /** The bytes that all workers together may use. */
    public static double available() {
        return USABLE_SHARE * Runtime.getRuntime().maxMemory();
    }

    /** Says that so many bytes are more than there are, and how to get them. It reads on from a subject. */
    public static String shortage(double bytes) {
        long gigabytes = (long) Math.ceil(bytes / USABLE_SHARE / GIGABYTE);
        return "needs about " + size(bytes) + " of memory, but the heap has room for " + size(available())
                + "; use a smaller frame, or raise the heap with OTFS_OPTS=-Xmx" + gigabytes + "g";
    }

    /** A number of bytes in MB, GB or TB. */
    public static String size(double bytes) {
        if (bytes < GIGABYTE) {
            return String.format(Locale.ROOT, "%.0f MB", Math.ceil(bytes / MEGABYTE));
        }
        return bytes < TERABYTE
                ? String.format(Locale.ROOT, "%.1f GB", bytes / GIGABYTE)
                : String.format(Locale.ROOT, "%.1f TB", bytes / TERABYTE);
    }
}
