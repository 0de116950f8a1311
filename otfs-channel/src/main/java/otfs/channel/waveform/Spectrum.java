package otfs.channel.waveform;

import otfs.api.ComplexArray;
import otfs.channel.math.Buffer;
import otfs.channel.math.Synthesizer;

/**
 * The response of a set of rays on subcarrier m of slot n, Σ gain·exp(j2π·n·turnsPerSlot)·exp(−j2π·m·delay/M). The rays
 * of a tap are summed in each slot first, so the work in each bin grows with the taps and not with the rays.
 */
final class Spectrum {
    private final Rays rays;
    private final Synthesizer synthesizer;
    private final int m;
    private final int n;
    private final int pairs;
    private final Buffer slotGains = new Buffer();
    private final Buffer subcarrierPhasors = new Buffer();

    Spectrum(Rays rays, Synthesizer synthesizer) {
        this.rays = rays;
        this.synthesizer = synthesizer;
        m = rays.grid().m();
        n = rays.grid().n();
        pairs = rays.antennas().pairs();
    }

    /** Takes up the delays of a new frame. */
    void loadDelays() {
        ComplexArray out = subcarrierPhasors.reserve((long) rays.taps() * m);
        for (int tap = 0; tap < rays.taps(); tap++) {
            synthesizer.ramp(out, tap * m, m, 0, -rays.delay(tap) / m);
        }
    }

    /** Takes up gains laid out as {@link Rays#gains()}. */
    void loadGains(ComplexArray gains) {
        ComplexArray out = slotGains.reserve((long) rays.taps() * pairs * n);
        ComplexArray phasors = rays.slotPhasors();
        for (int tap = 0; tap < rays.taps(); tap++) {
            int first = rays.start(tap);
            int terms = rays.end(tap) - first;
            synthesizer.outerSum(
                    out, tap * pairs * n, gains, first * pairs, pairs, pairs, phasors, first * n, n, n, terms);
        }
    }

    /** Writes every antenna pair, with bin (n, m) at m + M·n. */
    void writeBySlot(ComplexArray out) {
        synthesizer.outerSum(
                out, 0, slotGains.values(), 0, pairs * n, pairs * n, subcarrierPhasors.values(), 0, m, m, rays.taps());
    }

    /** Writes one antenna pair, with bin (n, m) at n + N·m. */
    void writeByCell(int pair, ComplexArray out, int at) {
        synthesizer.outerSum(
                out, at, subcarrierPhasors.values(), 0, m, m, slotGains.values(), pair * n, pairs * n, n, rays.taps());
    }

    /** The mean power in one bin of a receive antenna. It needs whole delays, whose responses are orthogonal. */
    double power(int r) {
        int perAntenna = rays.antennas().tx() * n;
        double energy = 0;
        for (int tap = 0; tap < rays.taps(); tap++) {
            energy += synthesizer.energy(slotGains.values(), tap * pairs * n + r * perAntenna, perAntenna);
        }
        return energy / n;
    }
}
