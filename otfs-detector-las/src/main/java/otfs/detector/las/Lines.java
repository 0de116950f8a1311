package otfs.detector.las;

import java.util.Optional;
import otfs.api.ComplexArray;
import otfs.api.Grid;
import otfs.api.Tally;
import otfs.api.channel.Domain;
import otfs.dsp.GridTransform;

/**
 * A modulator that splits the grid into lines, and turns each into as many samples by an inverse DFT. In OTFS a line is
 * one delay, and its samples lie M apart. In OFDM it is one time slot.
 *
 * @param alongDoppler whether the cells of a line differ in their Doppler bin, as in OTFS
 */
record Lines(Grid grid, boolean alongDoppler) {
    /** The lines of a domain, if it is that of OTFS or of OFDM. */
    static Optional<Lines> matching(Grid grid, Domain samples) {
        if (agree(grid, samples, GridTransform.toOtfsSamples(grid, new Tally()))) {
            return Optional.of(new Lines(grid, true));
        }
        if (agree(grid, samples, GridTransform.toOfdmSamples(grid, new Tally()))) {
            return Optional.of(new Lines(grid, false));
        }
        return Optional.empty();
    }

    /** Two different linear maps disagree on almost every input, so one irregular grid tells them apart. */
    private static boolean agree(Grid grid, Domain one, Domain other) {
        var input = new ComplexArray(grid.cells());
        for (int i = 0; i < input.length(); i++) {
            input.set(i, Math.sin((double) i * i), Math.cos(Math.sqrt(i)));
        }
        var a = new ComplexArray(grid.cells());
        var b = new ComplexArray(grid.cells());
        one.fromGrids(input, a);
        other.fromGrids(input, b);
        for (int i = 0; i < input.length(); i++) {
            if (Math.hypot(a.re()[i] - b.re()[i], a.im()[i] - b.im()[i]) > 1e-9) {
                return false;
            }
        }
        return true;
    }

    int count() {
        return alongDoppler ? grid.m() : grid.n();
    }

    int length() {
        return alongDoppler ? grid.n() : grid.m();
    }

    int cell(int line, int frequency) {
        return alongDoppler ? frequency + grid.n() * line : line + grid.n() * frequency;
    }

    int sample(int line, int time) {
        return alongDoppler ? line + grid.m() * time : time + grid.m() * line;
    }

    int lineOfCell(int cell) {
        return alongDoppler ? cell / grid.n() : cell % grid.n();
    }

    int frequencyOfCell(int cell) {
        return alongDoppler ? cell % grid.n() : cell / grid.n();
    }
}
