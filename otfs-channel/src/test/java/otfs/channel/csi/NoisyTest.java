package otfs.channel.csi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import otfs.api.RandomStream;
import otfs.api.Tally;
import otfs.api.channel.Channel;
import otfs.api.channel.CsiModel;
import otfs.api.channel.Paths;
import otfs.api.detector.Link;
import otfs.api.plugin.NumberOrWord;
import otfs.api.plugin.Settings;
import otfs.channel.Vectors;
import otfs.testkit.TestFrame;
import otfs.testkit.TestLink;

class NoisyTest {
    private static final int FRAMES = 100;

    @Test
    void eachBinErrsByFiveTimesTheVarianceOnThePaperChannel() {
        // 100 frames of 40 gains give a standard error of 1.6%.
        assertThat(binError(Settings.defaults())).isCloseTo(5 * 0.1 / 4, withinPercentage(7));
        assertThat(binError(Settings.defaults().with(NoisyProvider.VARIANCE, new NumberOrWord.Numeric(0.3))))
                .isCloseTo(5 * 0.3, withinPercentage(7));
    }

    private static double binError(Settings settings) {
        TestFrame frame = TestLink.of(16, 16, 4, 2).channel("paper").frame(1, 10);
        Link link = frame.link();
        Channel truth = frame.channel();
        var estimated = link.waveform().newChannel(link.antennas(), new Tally());
        CsiModel.Estimator estimator = new NoisyProvider()
                .create(settings, link.grid(), link.antennas(), link.waveform(), link.spread())
                .newEstimator();
        RandomStream random = Vectors.stream(2);
        double sum = 0;
        for (int i = 0; i < FRAMES; i++) {
            var estimate = new Paths(link.antennas());
            estimator.estimate(truth, frame.received(), frame.noiseVariance(), random, estimate);
            estimated.load(estimate);
            sum += Vectors.squaredDistance(
                    truth.bins().matrices(), estimated.bins().matrices());
        }
        return sum / FRAMES / truth.bins().matrices().length();
    }
}
