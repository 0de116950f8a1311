package otfs.channel.csi;

import java.util.List;
import otfs.api.Grid;
import otfs.api.RandomStream;
import otfs.api.channel.Antennas;
import otfs.api.channel.CsiModel;
import otfs.api.channel.CsiProvider;
import otfs.api.channel.Paths;
import otfs.api.channel.Spread;
import otfs.api.channel.Waveform;
import otfs.api.plugin.NumberOrWord;
import otfs.api.plugin.Parameter;
import otfs.api.plugin.Settings;
import otfs.api.plugin.Unit;
import otfs.api.plugin.ValueType;

/** The channel knowledge {@code noisy}. */
public final class NoisyProvider implements CsiProvider {
    private static final String FOLLOWS_NOISE = "rho/tx";

    static final Parameter<NumberOrWord> VARIANCE = Parameter.of(
                    "variance",
                    new ValueType.RealOrWord(new ValueType.Real(0, 1e6, Unit.NONE), List.of(FOLLOWS_NOISE)),
                    "The variance of the error in each gain; rho/tx is the noise variance over Nt, as in the paper")
            .withDefault(new NumberOrWord.Word(FOLLOWS_NOISE));

    @Override
    public String id() {
        return "noisy";
    }

    @Override
    public String summary() {
        return "The true delays and Doppler shifts, with a Gaussian error in each gain";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(VARIANCE);
    }

    @Override
    public CsiModel create(Settings settings, Grid grid, Antennas antennas, Waveform waveform, Spread spread) {
        NumberOrWord variance = settings.get(VARIANCE);
        return () -> (truth, received, noiseVariance, random, estimate) -> {
            estimate.copyFrom(truth.paths());
            disturb(
                    estimate,
                    variance instanceof NumberOrWord.Numeric fixed ? fixed.value() : noiseVariance / antennas.tx(),
                    random);
        };
    }

    private static void disturb(Paths paths, double variance, RandomStream random) {
        double deviation = Math.sqrt(variance / 2);
        for (int i = 0; i < paths.index(paths.count(), 0, 0); i++) {
            paths.gains().add(i, deviation * random.gaussian(), deviation * random.gaussian());
        }
        paths.setErrorVariance(variance);
    }
}
