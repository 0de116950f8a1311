package otfs.channel.fading;

import java.util.List;
import otfs.api.plugin.Parameter;
import otfs.api.plugin.Settings;
import otfs.api.plugin.ValueType;

/** The parameters that several channels share. */
final class Options {
    static final Parameter<Resolution> DELAY = Parameter.choice(
                    "delay", Resolution.class, "Whether delays are rounded to whole bins")
            .withDefault(Resolution.INTEGER);

    static final Parameter<Resolution> DOPPLER = Parameter.choice(
                    "doppler", Resolution.class, "Whether Doppler shifts are rounded to whole bins")
            .withDefault(Resolution.FRACTIONAL);

    static final Parameter<Resolution> ROUNDED_DOPPLER = DOPPLER.withDefault(Resolution.INTEGER);

    static final Parameter<Boolean> NORMALIZE = Parameter.flag("normalize", "Whether the powers are scaled to sum to 1")
            .withDefault(true);

    static final Parameter<Double> TX_CORRELATION = Parameter.real(
                    "tx", 0, 1, "The correlation between neighbouring transmit antennas")
            .withDefault(0.0);

    static final Parameter<Double> RX_CORRELATION = Parameter.real(
                    "rx", 0, 1, "The correlation between neighbouring receive antennas")
            .withDefault(0.0);

    static final Parameter<Settings> CORRELATION = Parameter.of(
                    "correlation",
                    new ValueType.Group(List.of(TX_CORRELATION, RX_CORRELATION)),
                    "Kronecker antenna correlation, which falls exponentially along each array")
            .withDefault(Settings.defaults());

    private Options() {}
}
