package otfs.channel.table;

import java.util.regex.Pattern;

/** What a column of a channel table can hold. */
enum Field {
    DELAY("delay", "delays?|\\btau\\b|τ", "delay_us, delay_ns or delay_bins"),
    DOPPLER("Doppler shift", "dopplers?|\\bnu\\b|ν", "doppler_hz, doppler_khz or doppler_bins"),
    POWER("power", "powers?", "power_db or power_linear"),
    GAIN("gain", "gains?", "gain for a fixed amplitude, or power_db"),
    PHASE("phase", "phases?", "phase_deg or phase_rad");

    private final String noun;
    private final Pattern keyword;
    private final String titles;

    Field(String noun, String keyword, String titles) {
        this.noun = noun;
        this.keyword = Pattern.compile(keyword);
        this.titles = titles;
    }

    /** What a title contains, in lower case. */
    Pattern keyword() {
        return keyword;
    }

    /** Titles to suggest in a message. */
    String titles() {
        return titles;
    }

    @Override
    public String toString() {
        return noun;
    }
}
