package otfs.runner;

/**
 * One row of results.csv.
 *
 * @param caseName the case, which names its swept values
 * @param snrDb the SNR in dB
 * @param ebn0Db Eb/N0 in dB
 * @param detector the detector's label
 * @param metric a metric or one of its parts, such as {@code ber} or {@code ops.fft}
 * @param value the mean over frames
 * @param low the lower end of its 95% interval
 * @param high the upper end, which is the bound to quote when no error was counted
 * @param count the errors of an error rate, and otherwise 0
 * @param total what they are out of, and otherwise 0
 * @param frames how many were simulated
 * @param stoppedBy why there are no more, such as {@code precision} or {@code max_frames}
 */
public record Measurement(
        String caseName,
        double snrDb,
        double ebn0Db,
        String detector,
        String metric,
        double value,
        double low,
        double high,
        long count,
        long total,
        long frames,
        String stoppedBy) {}
