package otfs.detector.ep;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import otfs.api.ComplexArray;
import otfs.api.Tally;
import otfs.api.detector.Link;
import otfs.api.detector.Observation;
import otfs.dsp.TapShape;
import otfs.dsp.TapSolver;

/**
 * The linear step of OFDM. Subcarriers fade apart, so each symbol needs its own variance v, and the banded solve runs
 * over subcarriers. With the whole channel H and its band B, the correction is (BᴴB + σ²/v)⁻¹Bᴴ(y − Hm). What lies
 * outside the band is thus cancelled as far as the symbols are known, and the rest of it is added to σ².
 */
final class SubcarrierStep implements LinearStep {
    private final Tally tally;
    private final int m;
    private final int n;
    private final SubcarrierTaps band;
    private final TapSolver solver;
    private final ComplexArray residual;
    private final ComplexArray received;
    private final ComplexArray values;
    private final double[] loading;
    private final double[] inverse;
    private @Nullable Observation loaded;
    private double noise;

    SubcarrierStep(Link link, Tally tally) {
        this.tally = tally;
        m = link.grid().m();
        n = link.grid().n();
        band = new SubcarrierTaps(link);
        solver = new TapSolver(SubcarrierTaps.shape(link), TapSolver.Basis.SAMPLES, tally);
        residual = new ComplexArray(link.receivedCells());
        received = new ComplexArray(link.receivedCells());
        values = new ComplexArray(link.sentCells());
        loading = new double[link.sentCells()];
        inverse = new double[link.sentCells()];
    }

    static double memory(Link link) {
        double band = (double) SubcarrierTaps.count(link)
                * link.antennas().pairs()
                * link.grid().cells();
        return 2.0 * Double.BYTES * (band + 2.0 * link.receivedCells() + 2.0 * link.sentCells())
                + TapShape.viewMemory(link)
                + TapSolver.memory(SubcarrierTaps.shape(link), TapSolver.Basis.SAMPLES);
    }

    @Override
    public int groupSize() {
        return 1;
    }

    @Override
    public void load(Observation frame, double noise) {
        this.noise = noise;
        loaded = frame;
        band.load(frame.channel());
    }

    @Override
    public void solve(Beliefs prior, ComplexArray correction, double[] miss) {
        Observation frame = Objects.requireNonNull(loaded);
        frame.channel().apply(prior.means, residual);
        ComplexArray y = frame.received();
        for (int i = 0; i < y.length(); i++) {
            residual.set(i, y.re()[i] - residual.re()[i], y.im()[i] - residual.im()[i]);
        }
        band.fromGrids(residual, received);
        solver.match(band, received, values);
        double unknown = 0;
        for (double variance : prior.variances) {
            unknown += variance / miss.length;
        }
        double disturbance = noise + unknown * band.missedPower();
        for (int cell = 0; cell < miss.length; cell++) {
            loading[place(cell)] = disturbance / prior.variances[cell];
        }
        solver.solve(band, loading, values, inverse);
        band.toGrids(values, correction);
        for (int cell = 0; cell < miss.length; cell++) {
            miss[cell] = loading[place(cell)] * inverse[place(cell)];
        }
        tally.add("cancel", y.length());
        tally.add("bias", 3.0 * miss.length);
    }

    /** Where the band keeps a cell of any stream. */
    private int place(int cell) {
        int row = cell / n;
        return row / m * m * n + cell % n * m + row % m;
    }
}
