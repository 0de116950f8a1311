package otfs.detector.las;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import otfs.api.ComplexArray;
import otfs.api.Constellation;
import otfs.api.Tally;
import otfs.api.channel.Channel;
import otfs.api.channel.Paths;
import otfs.api.detector.Detection;
import otfs.api.detector.Detector;
import otfs.api.detector.DetectorProvider;
import otfs.api.detector.Link;
import otfs.api.detector.Observation;
import otfs.api.plugin.Configured;
import otfs.api.plugin.Settings;
import otfs.api.plugin.Support;
import otfs.detector.lm.LmProvider;
import otfs.testkit.TestFrame;
import otfs.testkit.TestLink;

class LasTest {
    private static final LasProvider LAS = new LasProvider();
    private static final LmProvider LM = new LmProvider();

    /** A poor start, which leaves the search a long way to go. */
    private static final Detector ALL_ZEROS = (frame, result) -> Arrays.fill(result.symbols(), 0);

    @ParameterizedTest
    @CsvSource({
        "otfs-ideal, false, QPSK,   7, 3, 2, 2",
        "otfs-ideal, false, QAM16,  5, 1, 3, 2",
        "otfs-ideal, true,  BPSK,   5, 5, 2, 3",
        "otfs-ideal, true,  QAM256, 1, 5, 1, 2",
        "otfs-rcp,   true,  QPSK,   5, 4, 2, 2",
        "otfs-rcp,   false, QAM64,  7, 1, 1, 1",
        "otfs-cp,    true,  QAM16,  4, 3, 2, 3",
        "otfs-zp,    true,  QPSK,   7, 4, 2, 1",
        "ofdm,       true,  QAM16,  4, 3, 2, 2"
    })
    void takesTheSameStepsAsABruteForceAscent(
            String waveform, boolean fractional, Constellation points, int m, int n, int tx, int rx) {
        TestLink link = TestLink.of(m, n, tx, rx).waveform(waveform).constellation(points);
        link = fractional ? link.fractionalDoppler() : link;
        var tally = new Tally();
        try (Detector detector = LAS.create(startingFrom(() -> ALL_ZEROS), link.link(), tally)) {
            for (int seed = 0; seed < 2; seed++) {
                TestFrame frame = link.frame(seed, 10);
                var result = new Detection(frame.link());
                detector.detect(frame.observation(tally), result);
                assertSteepestAscent(frame, frame.link(), result);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"otfs-ideal", "otfs-cp"})
    void needsNoStructureAndLeavesEmptyCellsAlone(String waveform) {
        TestFrame frame =
                TestLink.of(5, 4, 2, 2).waveform(waveform).fractionalDoppler().frame(3, 10);
        Link full = frame.link();
        var link = new Link(
                full.grid(),
                full.antennas(),
                full.constellation(),
                full.waveform(),
                full.layout().without(cell -> cell % 3 == 0),
                full.spread());
        var tally = new Tally();
        for (Gram gram : new Gram[] {new ProbedGram(link, tally), Gram.of(link, tally)}) {
            var result = new Detection(link);
            new Ascent(ALL_ZEROS, gram, link, tally).detect(frame.observation(tally), result);
            assertSteepestAscent(frame, link, result);
        }
    }

    @Test
    void isExactWithFractionalDelay() {
        TestLink link = TestLink.of(5, 3, 2, 2);
        Paths whole = link.frame(4, 10).paths();
        var paths = new Paths(whole.antennas());
        for (int p = 0; p < whole.count(); p++) {
            paths.add(whole.delay(p) + 0.3, whole.doppler(p));
        }
        paths.gains().copyFrom(whole.gains());
        TestFrame frame = link.frame(4, 10, paths);

        assertSteepestAscent(frame, frame.link(), frame.detect(LAS, startingFrom(() -> ALL_ZEROS), new Tally()));
    }

    @ParameterizedTest
    @CsvSource({"otfs-ideal, ShiftGram", "otfs-rcp, LineGram", "otfs-zp, LineGram", "ofdm, LineGram"})
    void findsTheStructureOfBuiltInWaveforms(String waveform, String expected) {
        Gram gram = Gram.of(TestLink.of(8, 4, 2, 2).waveform(waveform).link(), new Tally());

        assertThat(gram.getClass().getSimpleName()).isEqualTo(expected);
    }

    @Test
    void improvesOnItsStartAndIsChargedForIt() {
        TestFrame frame = TestLink.of(16, 16, 4, 4).frame(5, 6);
        var alone = new Tally();
        var both = new Tally();
        Detection linear = frame.detect(LM, Settings.defaults(), alone);
        Detection searched = frame.detect(LAS, startingFrom(LM), both);

        assertThat(frame.bitErrors(searched)).isLessThan(frame.bitErrors(linear));
        assertThat(both.stages().get("gram")).isEqualTo(alone.stages().get("gram"));
        // Four paths touch at most 13 cells of each of the 4 streams, with two operations each.
        assertThat(both.stages().get("update")).isPositive().isLessThanOrEqualTo(2.0 * 13 * 4 * searched.iterations());
    }

    @ParameterizedTest
    @ValueSource(strings = {"otfs-ideal", "otfs-rcp"})
    void staysPutOnADeadChannel(String waveform) {
        TestLink link = TestLink.of(4, 4, 2, 2).waveform(waveform).constellation(Constellation.QAM16);
        TestFrame frame = link.frame(6, 10, new Paths(link.link().antennas()));

        assertThat(frame.detect(LAS, startingFrom(LM), new Tally()).iterations())
                .isZero();
    }

    @Test
    void passesOnSupportMemoryAndClosing() {
        Link link = TestLink.of(8, 4, 2, 2).waveform("ofdm").link();
        var closed = new AtomicBoolean();
        LAS.create(startingFrom(() -> new Closing(closed)), link, new Tally()).close();

        assertThat(closed).isTrue();
        assertThat(LAS.support(startingFrom(LM), link).level()).isEqualTo(Support.Level.APPROXIMATE);
        assertThat(LAS.memory(startingFrom(LM), link) - LAS.memory(startingFrom(() -> ALL_ZEROS), link))
                .isEqualTo(LM.memory(Settings.defaults(), link));
    }

    @Test
    void blamesAStartThatDecidesNothing() {
        TestFrame frame = TestLink.of(4, 4, 1, 1).frame(7, 10);

        assertThatThrownBy(() -> frame.detect(LAS, startingFrom(() -> (observation, result) -> {}), new Tally()))
                .hasMessageContaining("starts from left data cell 0");
    }

    /** Tries every change of one symbol through the channel, step after step, until none helps. */
    private static void assertSteepestAscent(TestFrame frame, Link link, Detection result) {
        Channel channel = frame.channel();
        int[] symbols = new int[link.sentCells()];
        Arrays.setAll(symbols, i -> link.layout().isData(i % link.grid().cells()) ? 0 : Detection.UNDECIDED);
        int steps = 0;
        for (int[] better = bestNeighbour(frame, channel, link, symbols); better != symbols; steps++) {
            symbols = better;
            better = bestNeighbour(frame, channel, link, symbols);
        }
        assertThat(result.symbols()).isEqualTo(symbols);
        assertThat(result.iterations()).isEqualTo(steps).isPositive();
    }

    private static int[] bestNeighbour(TestFrame frame, Channel channel, Link link, int[] symbols) {
        int[] best = symbols;
        double least = distance(frame, channel, link, symbols);
        for (int i = 0; i < symbols.length; i++) {
            for (int symbol = 0;
                    symbols[i] != Detection.UNDECIDED
                            && symbol < link.constellation().size();
                    symbol++) {
                int[] changed = symbols.clone();
                changed[i] = symbol;
                double distance = distance(frame, channel, link, changed);
                if (distance < least) {
                    least = distance;
                    best = changed;
                }
            }
        }
        return best;
    }

    private static double distance(TestFrame frame, Channel channel, Link link, int[] symbols) {
        var x = new ComplexArray(symbols.length);
        for (int i = 0; i < symbols.length; i++) {
            if (symbols[i] != Detection.UNDECIDED) {
                x.set(
                        i,
                        link.constellation().re(symbols[i]),
                        link.constellation().im(symbols[i]));
            }
        }
        var y = new ComplexArray(link.receivedCells());
        channel.apply(x, y);
        double sum = 0;
        for (int i = 0; i < y.length(); i++) {
            y.add(i, -frame.received().re()[i], -frame.received().im()[i]);
            sum += y.power(i);
        }
        return sum;
    }

    private static Settings startingFrom(Supplier<Detector> detector) {
        return startingFrom(new Stub(detector));
    }

    private static Settings startingFrom(DetectorProvider provider) {
        return Settings.defaults().with(LasProvider.START, new Configured<>(provider, Settings.defaults()));
    }

    private record Stub(Supplier<Detector> detector) implements DetectorProvider {
        @Override
        public String id() {
            return "stub";
        }

        @Override
        public String summary() {
            return "A fixed start";
        }

        @Override
        public Detector create(Settings settings, Link link, Tally tally) {
            return detector.get();
        }
    }

    private record Closing(AtomicBoolean closed) implements Detector {
        @Override
        public void detect(Observation frame, Detection result) {}

        @Override
        public void close() {
            closed.set(true);
        }
    }
}
