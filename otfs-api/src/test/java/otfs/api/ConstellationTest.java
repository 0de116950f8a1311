package otfs.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ConstellationTest {
    @ParameterizedTest
    @CsvSource({"QPSK, 2", "QAM16, 10", "QAM64, 42", "QAM256, 170"})
    void followsTheNestedFormulaOfTs38211(Constellation constellation, double power) {
        for (int symbol = 0; symbol < constellation.size(); symbol++) {
            assertThat(constellation.re(symbol))
                    .isCloseTo(nested(symbol, constellation.bits(), 0) / Math.sqrt(power), within(1e-15));
            assertThat(constellation.im(symbol))
                    .isCloseTo(nested(symbol, constellation.bits(), 1) / Math.sqrt(power), within(1e-15));
        }
    }

    /** (1 − 2b0)·(8 − (1 − 2b2)·(4 − (1 − 2b4)·(2 − (1 − 2b6)))) and its shorter forms. */
    private static int nested(int symbol, int bits, int bit) {
        int sign = 1 - 2 * (symbol >> (bits - 1 - bit) & 1);
        int remaining = (bits - 1 - bit) / 2;
        return remaining == 0 ? sign : sign * ((1 << remaining) - nested(symbol, bits, bit + 2));
    }

    @Test
    void bpskIsRealWithBitZeroPositive() {
        var bpsk = Constellation.BPSK;
        assertThat(new double[] {bpsk.re(0), bpsk.im(0), bpsk.re(1), bpsk.im(1)})
                .containsExactly(1, 0, -1, 0);
    }

    @ParameterizedTest
    @EnumSource
    void nearestEqualsAnExhaustiveSearch(Constellation constellation) {
        var random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            double re = random.nextGaussian();
            double im = random.nextGaussian();
            int best = IntStream.range(0, constellation.size())
                    .boxed()
                    .min(Comparator.comparingDouble(
                            s -> Math.hypot(re - constellation.re(s), im - constellation.im(s))))
                    .orElseThrow();
            assertThat(constellation.nearest(re, im)).isEqualTo(best);
        }
    }
}
