package otfs.runner.cases;

import otfs.api.Grid;
import otfs.api.channel.Antennas;
import otfs.api.detector.Link;

/** Estimates of the runner's own use of the heap, in bytes. Detectors state their own. */
final class Footprint {
    private static final double COMPLEX = 2 * Double.BYTES;

    private Footprint() {}

    /** The waveform's layout and the pilots', each with a flag and an index for every cell. */
    static double ofLayouts(Grid grid) {
        return 2.0 * (1 + Integer.BYTES) * grid.cells();
    }

    /** One thread's frame at each stage, with scratch space, and a view of the true and the estimated channel. */
    static double ofLink(Grid grid, Antennas antennas) {
        return COMPLEX * grid.cells() * (3.0 * antennas.tx() + 5.0 * antennas.rx() + 2.0 * antennas.pairs());
    }

    /** One detector's copy of the frame, and its answers: decisions, soft estimates and LLRs. */
    static double ofDetector(Link link) {
        double perSymbol = Integer.BYTES
                + COMPLEX
                + Double.BYTES * (1.0 + link.constellation().bits());
        return COMPLEX * link.receivedCells() + perSymbol * link.sentCells();
    }
}
