package otfs.api.plugin;

/**
 * Whether a plugin can work on a link.
 *
 * @param level how well
 * @param reason for the user: why it is approximate or declined; empty when the support is full
 */
public record Support(Level level, String reason) {
    /** How well a plugin works on a link, from best to worst. */
    public enum Level {
        /** It does what its name says. */
        FULL,
        /** It runs on a model that only approximates the link, and the output says so. */
        APPROXIMATE,
        /** It cannot run. */
        DECLINED
    }

    /** {@return support without reservation} */
    public static Support full() {
        return new Support(Level.FULL, "");
    }

    /**
     * {@return support with a note for the user}
     *
     * @param reason what is approximated
     */
    public static Support approximate(String reason) {
        return new Support(Level.APPROXIMATE, reason);
    }

    /**
     * {@return a refusal}
     *
     * @param reason why, and what would work
     */
    public static Support declined(String reason) {
        return new Support(Level.DECLINED, reason);
    }

    /** {@return whether the plugin cannot run} */
    public boolean isDeclined() {
        return level == Level.DECLINED;
    }
}
