package otfs.channel.waveform;

import otfs.api.ComplexArray;
import otfs.api.Tally;
import otfs.api.channel.BinView;
import otfs.api.channel.Domain;
import otfs.channel.math.Buffer;
import otfs.channel.math.Synthesizer;
import otfs.dsp.GridTransform;

/**
 * The best single coefficient for each subcarrier of each slot: every tap is replaced by its mean over the samples that
 * it takes from that slot. What varies within the slot, or comes from the slot before, is the power missed.
 */
final class OneTapBins extends View implements BinView {
    /** A difference of powers below this fraction of them is rounding error. */
    private static final double ROUNDING = 1e-13;

    private final Rays rays;
    private final Framing framing;
    private final boolean spreadsSymbols;
    private final Synthesizer synthesizer;
    private final Spectrum spectrum;
    private final ReceivedPower receivedPower;
    private final Buffer meanGains = new Buffer();
    private final ComplexArray mean = new ComplexArray(1);
    private final ComplexArray matrices;
    private final double[] power;
    private double missedPower;

    OneTapBins(Rays rays, SampledWaveform waveform, Synthesizer synthesizer, Tally tally) {
        super(waveform.spreadsSymbols() ? GridTransform.toBins(rays.grid(), tally) : new Unchanged());
        this.rays = rays;
        this.synthesizer = synthesizer;
        framing = waveform.framing();
        spreadsSymbols = waveform.spreadsSymbols();
        spectrum = new Spectrum(rays, synthesizer);
        receivedPower = new ReceivedPower(rays, framing, synthesizer);
        matrices = new ComplexArray(
                Math.multiplyExact(rays.antennas().pairs(), rays.grid().cells()));
        power = new double[rays.antennas().rx()];
    }

    @Override
    void build() {
        spectrum.loadDelays();
        spectrum.loadGains(meanGains());
        if (spreadsSymbols) {
            spectrum.writeBySlot(matrices);
        } else {
            for (int pair = 0; pair < rays.antennas().pairs(); pair++) {
                spectrum.writeByCell(pair, matrices, pair * rays.grid().cells());
            }
        }
        receivedPower.measure(power);
        double total = 0;
        double kept = 0;
        for (int r = 0; r < power.length; r++) {
            total += power[r];
            kept += spectrum.power(r) * framing.live() / rays.grid().m();
        }
        missedPower = total - kept > ROUNDING * total ? (total - kept) / power.length : 0;
    }

    private ComplexArray meanGains() {
        ComplexArray out =
                meanGains.reserve((long) rays.count() * rays.antennas().pairs());
        for (int tap = 0; tap < rays.taps(); tap++) {
            int delay = (int) rays.delay(tap);
            int foreign = framing.slotsOverlap() ? delay : 0;
            int own = framing.live() - foreign;
            for (int ray = rays.start(tap); ray < rays.end(tap); ray++) {
                double share = (double) own / framing.live();
                synthesizer.mean(mean, 0, share, rays.turnsPerSample(ray), framing.firstLive(delay) + foreign, own);
                rays.scaleGains(ray, mean, out);
            }
        }
        return out;
    }

    @Override
    public ComplexArray matrices() {
        return matrices;
    }

    @Override
    public double missedPower() {
        return missedPower;
    }

    /** The cells of OFDM are its bins already. */
    private static final class Unchanged implements Domain {
        @Override
        public void fromGrids(ComplexArray grids, ComplexArray values) {
            values.copyFrom(grids, 0, 0, grids.length());
        }

        @Override
        public void toGrids(ComplexArray values, ComplexArray grids) {
            grids.copyFrom(values, 0, 0, values.length());
        }
    }
}
