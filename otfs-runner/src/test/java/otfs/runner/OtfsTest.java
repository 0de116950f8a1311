package otfs.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import otfs.api.ComplexArray;
import otfs.api.Constellation;
import otfs.api.Grid;
import otfs.api.InputException;
import otfs.api.channel.Antennas;
import otfs.api.channel.Paths;
import otfs.api.channel.Spread;
import otfs.api.detector.Link;

class OtfsTest {
    private static final Otfs OTFS = Otfs.load();
    private static final Study AWGN = OTFS.study()
            .set("channel", "awgn")
            .set("antennas", "{tx: 1, rx: 1}")
            .set("detectors", "[lz]")
            .set("ebn0_db", "6");

    @TempDir
    Path folder;

    @Test
    void aStudyAgreesWithTheClosedFormAndItsStoredExperimentRepeatsIt() throws InterruptedException {
        Study study = AWGN.set("metrics", "[ber]").set("stop.frames", "300");
        List<Measurement> measured = study.run(folder.resolve("first")).measurements();
        assertThat(measured).hasSize(1);
        assertThat(measured.get(0).total()).isEqualTo(300 * 2048);
        // Q(sqrt(2 Eb/N0)), within four binomial standard errors.
        assertThat(measured.get(0).value()).isCloseTo(2.388e-3, within(2.5e-4));
        Study stored = OTFS.study(folder.resolve("first/experiment.yaml")).threads(3);
        assertThat(stored.run(folder.resolve("second")).measurements()).isEqualTo(measured);
    }

    @Test
    @Timeout(60)
    void anInterruptLeavesTheResultsSoFar() {
        Thread caller = Thread.currentThread();
        CompletableFuture.runAsync(() -> {
            while (folder.resolve("journal.bin").toFile().length() < 1000 && caller.isAlive()) {
                Thread.yield();
            }
            caller.interrupt();
        });
        assertThatThrownBy(() -> AWGN.set("stop.frames", "1000000000").run(folder))
                .isInstanceOf(InterruptedException.class);
        assertThat(Files.exists(folder.resolve("results.csv"))).isTrue();
    }

    @Test
    void aReceiverUndoesADelayOfOneBin() {
        var antennas = new Antennas(1, 1);
        Link link =
                OTFS.link(Grid.of(3, 1), antennas, Constellation.BPSK, "otfs-ideal", new Spread(1, 1, 0, false, false));
        var paths = new Paths(antennas);
        paths.add(1, 0);
        paths.gains().set(0, 0, 2);
        var received = new ComplexArray(3);
        System.arraycopy(new double[] {2, -2, 2}, 0, received.im(), 0, 3);
        try (Receiver lz = OTFS.receiver("{type: lz, solver: schur}", link)) {
            assertThat(lz.detect(received, paths, 0).symbols()).containsExactly(1, 0, 0);
            assertThat(lz.tally().stages().total()).isPositive();
            assertThatThrownBy(() -> lz.detect(new ComplexArray(4), paths, 0)).isInstanceOf(InputException.class);
            paths.add(2, 0);
            assertThatThrownBy(() -> lz.detect(received, paths, 0)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void badInputIsNamed() {
        assertThatThrownBy(() -> AWGN.set("modulaton", "qpsk").run(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("modulation");
        assertThat(folder).isEmptyDirectory();
        Link wide = OTFS.link(
                Grid.of(2, 2), new Antennas(2, 1), Constellation.QPSK, "otfs-ideal", new Spread(1, 0, 0, false, false));
        assertThatThrownBy(() -> OTFS.receiver("lz", wide)).isInstanceOf(InputException.class);
    }
}
