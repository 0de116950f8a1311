package otfs.detector.mp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import otfs.api.ComplexArray;
import otfs.api.Constellation;
import otfs.api.Grid;
import otfs.api.channel.SparseView;
import otfs.testkit.TestFrame;

/** The algorithm as it is printed: a probability for each point on each edge, and every sum written out. */
final class TextbookMp {
    private record Edge(int received, int sent, double re, double im, double[] probabilities, double[] logLikelihood) {}

    private final TestFrame frame;
    private final Constellation points;
    private final SparseView view;
    private final List<Edge> edges = new ArrayList<>();

    TextbookMp(TestFrame frame, int reach) {
        this.frame = frame;
        points = frame.link().constellation();
        view = frame.channel().sparse(reach);
        for (int s = 0; s < view.shifts(); s++) {
            for (int r = 0; r < frame.link().antennas().rx(); r++) {
                for (int t = 0; t < frame.link().antennas().tx(); t++) {
                    addEdges(s, r, t);
                }
            }
        }
    }

    void iterate(double damping) {
        edges.forEach(this::listen);
        for (Edge edge : edges) {
            double[] fresh = posterior(edge.sent, edge);
            Arrays.setAll(edge.probabilities, a -> damping * fresh[a] + (1 - damping) * edge.probabilities[a]);
        }
    }

    /** The probability of each point, from all of a symbol's edges. */
    double[] belief(int sent) {
        return posterior(sent, null);
    }

    private void addEdges(int s, int r, int t) {
        Grid grid = frame.link().grid();
        var h = new ComplexArray(grid.cells());
        view.coefficients(s, r, t, h, 0);
        for (int cell = 0; cell < grid.cells(); cell++) {
            int sent = grid.cell(cell % grid.n() - view.dopplerShift(s), cell / grid.n() - view.delayShift(s));
            if (frame.link().layout().isData(sent)) {
                int at = view.isUniform() ? 0 : cell;
                var prior = new double[points.size()];
                Arrays.fill(prior, 1.0 / prior.length);
                edges.add(new Edge(
                        r * grid.cells() + cell,
                        t * grid.cells() + sent,
                        h.re()[at],
                        h.im()[at],
                        prior,
                        prior.clone()));
            }
        }
    }

    private void listen(Edge edge) {
        double re = frame.received().re()[edge.received];
        double im = frame.received().im()[edge.received];
        double variance = frame.noiseVariance()
                + view.missedPower(edge.received / frame.link().grid().cells());
        for (Edge other : edges) {
            if (other != edge && other.received == edge.received) {
                double meanRe = 0;
                double meanIm = 0;
                for (int a = 0; a < points.size(); a++) {
                    meanRe += other.probabilities[a] * echoRe(other, a);
                    meanIm += other.probabilities[a] * echoIm(other, a);
                    variance += other.probabilities[a] * power(echoRe(other, a), echoIm(other, a));
                }
                re -= meanRe;
                im -= meanIm;
                variance -= power(meanRe, meanIm);
            }
        }
        for (int a = 0; a < points.size(); a++) {
            edge.logLikelihood[a] = -power(re - echoRe(edge, a), im - echoIm(edge, a)) / variance;
        }
    }

    private double[] posterior(int sent, Edge without) {
        var sum = new double[points.size()];
        for (Edge edge : edges) {
            if (edge != without && edge.sent == sent) {
                Arrays.setAll(sum, a -> sum[a] + edge.logLikelihood[a]);
            }
        }
        double greatest = Arrays.stream(sum).max().orElseThrow();
        double[] weights = Arrays.stream(sum).map(v -> Math.exp(v - greatest)).toArray();
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    private double echoRe(Edge edge, int a) {
        return edge.re * points.re(a) - edge.im * points.im(a);
    }

    private double echoIm(Edge edge, int a) {
        return edge.re * points.im(a) + edge.im * points.re(a);
    }

    private static double power(double re, double im) {
        return re * re + im * im;
    }
}
