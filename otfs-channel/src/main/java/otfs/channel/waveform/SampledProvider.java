package otfs.channel.waveform;

import java.util.List;
import otfs.api.Grid;
import otfs.api.InputException;
import otfs.api.Layout;
import otfs.api.channel.Spread;
import otfs.api.channel.Waveform;
import otfs.api.channel.WaveformProvider;
import otfs.api.plugin.Parameter;
import otfs.api.plugin.Settings;

/** The waveforms that are simulated sample by sample. */
public abstract class SampledProvider implements WaveformProvider {
    static final Parameter<Integer> GUARD =
            Parameter.whole("guard", 0, 1 << 24, "The length of the guard in samples; by default the longest delay");

    private final String id;
    private final String summary;
    private final Framing.Kind kind;
    private final boolean spreadsSymbols;

    private SampledProvider(String id, String summary, Framing.Kind kind, boolean spreadsSymbols) {
        this.id = id;
        this.summary = summary;
        this.kind = kind;
        this.spreadsSymbols = spreadsSymbols;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return List.of(GUARD);
    }

    @Override
    public final Waveform create(Settings settings, Grid grid, Spread spread) {
        DelayFilter filter = spread.fractionalDelay() ? DelayFilter.RAISED_COSINE : DelayFilter.NONE;
        int longest = filter.lastTap(spread.maxDelay());
        String delay = "the longest delay, " + samples(longest)
                + (spread.fractionalDelay()
                        ? " (" + (filter.span() - 1) + " of them for the fractional-delay filter)"
                        : "");
        if (longest >= grid.m()) {
            throw new InputException(delay + ", does not fit a slot of M = " + grid.m() + "; raise grid.m");
        }
        var framing = new Framing(grid, kind, settings.find(GUARD).orElse(longest));
        String guard = "a guard of " + samples(framing.guard());
        if (framing.guard() < longest) {
            throw new InputException(guard + " is shorter than " + delay + "; raise guard, or leave it out");
        }
        if (framing.live() < 1) {
            throw new InputException(guard + " leaves none of the M = " + grid.m() + " delay rows for data");
        }
        if (framing.guard() > framing.burst()) {
            throw new InputException(guard + " is longer than the " + samples(framing.burst()) + " that it repeats");
        }
        Layout layout = Layout.full(grid).without(cell -> cell / grid.n() >= framing.live());
        return new SampledWaveform(id, framing, spreadsSymbols, filter, longest, layout);
    }

    private static String samples(int count) {
        return count + (count == 1 ? " sample" : " samples");
    }

    /** The waveform {@code otfs-rcp}. */
    public static final class Rcp extends SampledProvider {
        public Rcp() {
            super("otfs-rcp", "OTFS with one cyclic prefix before the frame", Framing.Kind.FRAME_PREFIX, true);
        }
    }

    /** The waveform {@code otfs-cp}. */
    public static final class Cp extends SampledProvider {
        public Cp() {
            super("otfs-cp", "OTFS with a cyclic prefix before each time slot", Framing.Kind.SLOT_PREFIX, true);
        }
    }

    /** The waveform {@code otfs-zp}. */
    public static final class Zp extends SampledProvider {
        public Zp() {
            super("otfs-zp", "OTFS with zeros in the last delay rows", Framing.Kind.ZERO_PADDING, true);
        }
    }

    /** The waveform {@code ofdm}. */
    public static final class Ofdm extends SampledProvider {
        public Ofdm() {
            super("ofdm", "OFDM with a cyclic prefix and inter-carrier interference", Framing.Kind.SLOT_PREFIX, false);
        }
    }
}
