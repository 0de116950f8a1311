package otfs.channel.waveform;

import otfs.api.ComplexArray;
import otfs.api.channel.Domain;
import otfs.api.channel.TapView;
import otfs.channel.math.Buffer;
import otfs.channel.math.Synthesizer;

/** Each tap at each sample. A ray's rotation there is that at the start of the slot times that within the slot. */
final class Taps extends View implements TapView {
    private final Rays rays;
    private final Framing framing;
    private final Synthesizer synthesizer;
    private final Buffer slotGains = new Buffer();
    private final Buffer coefficients = new Buffer();

    Taps(Rays rays, Framing framing, Synthesizer synthesizer, Domain modulator) {
        super(modulator);
        this.rays = rays;
        this.framing = framing;
        this.synthesizer = synthesizer;
    }

    @Override
    void build() {
        int m = framing.grid().m();
        int n = framing.grid().n();
        int pairs = rays.antennas().pairs();
        int slots = pairs * n;
        ComplexArray out = coefficients.reserve((long) rays.taps() * slots * m);
        for (int tap = 0; tap < rays.taps(); tap++) {
            int first = rays.start(tap);
            int terms = rays.end(tap) - first;
            ComplexArray gains = slotGains.reserve((long) terms * slots);
            for (int ray = first; ray < first + terms; ray++) {
                synthesizer.outerSum(
                        gains,
                        (ray - first) * slots,
                        rays.gains(),
                        ray * pairs,
                        0,
                        pairs,
                        rays.slotPhasors(),
                        ray * n,
                        0,
                        n,
                        1);
            }
            synthesizer.outerSum(
                    out, tap * slots * m, gains, 0, slots, slots, rays.samplePhasors(), first * m, m, m, terms);
        }
    }

    @Override
    public int blockLength() {
        return framing.slotsOverlap() ? framing.grid().cells() : framing.grid().m();
    }

    @Override
    public int taps() {
        return rays.taps();
    }

    @Override
    public int delay(int tap) {
        return (int) rays.delay(tap);
    }

    @Override
    public ComplexArray coefficients() {
        return coefficients.values();
    }
}
