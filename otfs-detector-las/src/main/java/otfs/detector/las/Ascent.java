package otfs.detector.las;

import otfs.api.ComplexArray;
import otfs.api.Tally;
import otfs.api.channel.Channel;
import otfs.api.detector.Detection;
import otfs.api.detector.Detector;
import otfs.api.detector.Link;
import otfs.api.detector.Observation;

/** Runs the first detector, and then takes the steepest step until none is left. */
final class Ascent implements Detector {
    private final Detector start;
    private final Tally tally;
    private final Detection first;
    private final Moves moves;
    private final ComplexArray residual;
    private final Gram gram;

    Ascent(Detector start, Gram gram, Link link, Tally tally) {
        this.start = start;
        this.tally = tally;
        first = new Detection(link);
        moves = new Moves(link, tally);
        residual = new ComplexArray(link.receivedCells());
        this.gram = gram;
    }

    static double memory(Link link) {
        double vectors = 10.0 * link.antennas().tx() + 2.0 * link.antennas().rx();
        double channel = link.waveform().hasTaps()
                ? 2.0 * link.antennas().pairs() * (link.waveform().guard() + 1)
                : link.antennas().pairs() + Math.pow(link.antennas().tx(), 2);
        return 2.0 * Double.BYTES * link.grid().cells() * (vectors + channel);
    }

    @Override
    public void detect(Observation frame, Detection result) {
        first.reset();
        start.detect(frame, first);
        Channel channel = frame.channel();
        moves.place(first.symbols());
        channel.apply(moves.points, residual);
        subtractFrom(frame.received().re(), residual.re());
        subtractFrom(frame.received().im(), residual.im());
        tally.add("residual", residual.length());
        channel.adjoint(residual, moves.slopes);
        gram.load(channel, moves.curvatures);
        int[] symbols = result.symbols();
        System.arraycopy(first.symbols(), 0, symbols, 0, symbols.length);
        result.setIterations(moves.climb(gram, symbols));
    }

    @Override
    public void close() {
        start.close();
    }

    private static void subtractFrom(double[] whole, double[] part) {
        for (int i = 0; i < part.length; i++) {
            part[i] = whole[i] - part[i];
        }
    }
}
