package otfs.detector.las;

import java.util.Arrays;
import otfs.api.ComplexArray;
import otfs.api.Tally;
import otfs.api.channel.Channel;
import otfs.api.channel.TapView;
import otfs.api.detector.Link;
import otfs.dsp.Fft;

/**
 * G for a sampled waveform. A symbol is a tone on the samples of one {@linkplain Lines line}. Sent through the taps and
 * back, it reaches only the lines within the delay spread, so its column costs the same whatever the Doppler shifts.
 */
final class LineGram implements Gram {
    private final Lines lines;
    private final int length;
    private final int cells;
    private final int tx;
    private final int rx;
    private final Tally tally;
    private final Fft fft;

    /** exp(j2π·i/length)/√length. */
    private final ComplexArray tone;

    private final int[] lineOfSample;
    private final int[] timeOfSample;

    /** What one symbol leaves in the received samples, with the antenna as the inner index. */
    private final ComplexArray echo;

    private final IndexSet echoSamples;

    /** That echo sent back, by line, then time, then stream. */
    private final ComplexArray matched;

    private final IndexSet matchedLines;
    private final ComplexArray spectrum;

    /** The taps by sample, then tap, then stream, then receive antenna. */
    private ComplexArray gains = new ComplexArray(0);

    private int[] delays = {};
    private int taps;
    private int blockLength;

    LineGram(Lines lines, Link link, Tally tally) {
        this.lines = lines;
        length = lines.length();
        cells = link.grid().cells();
        tx = link.antennas().tx();
        rx = link.antennas().rx();
        this.tally = tally;
        fft = Fft.of(length, tx);
        tone = new ComplexArray(length);
        lineOfSample = new int[cells];
        timeOfSample = new int[cells];
        for (int time = 0; time < length; time++) {
            double angle = 2 * Math.PI * time / length;
            tone.set(time, StrictMath.cos(angle) / Math.sqrt(length), StrictMath.sin(angle) / Math.sqrt(length));
            for (int line = 0; line < lines.count(); line++) {
                lineOfSample[lines.sample(line, time)] = line;
                timeOfSample[lines.sample(line, time)] = time;
            }
        }
        echo = new ComplexArray(link.receivedCells());
        echoSamples = new IndexSet(cells);
        matched = new ComplexArray(link.sentCells());
        matchedLines = new IndexSet(lines.count());
        spectrum = new ComplexArray(length * tx);
    }

    @Override
    public void load(Channel channel, double[] diagonal) {
        copy(channel.taps());
        double scale = 1 / Math.sqrt(length);
        for (int line = 0; line < lines.count(); line++) {
            correlate(line);
            transform(line);
            for (int frequency = 0; frequency < length; frequency++) {
                for (int t = 0; t < tx; t++) {
                    diagonal[t * cells + lines.cell(line, frequency)] = spectrum.re()[frequency * tx + t] * scale;
                }
            }
        }
    }

    @Override
    public void subtractColumn(int stream, int cell, double re, double im, Moves moves) {
        send(stream, cell);
        sendBack();
        for (int position = 0; position < matchedLines.size(); position++) {
            int line = matchedLines.get(position);
            transform(line);
            for (int frequency = 0; frequency < length; frequency++) {
                moves.lower(lines.cell(line, frequency), re, im, spectrum, frequency * tx, 1);
            }
        }
        double products = (double) taps * rx * (length + (double) echoSamples.size() * tx);
        tally.add("update", 2 * (products + (double) length * tx * matchedLines.size()));
        echoSamples.clear();
        matchedLines.clear();
    }

    private void copy(TapView view) {
        taps = view.taps();
        blockLength = view.blockLength();
        if (taps > delays.length) {
            delays = new int[taps];
            gains = new ComplexArray(Math.multiplyExact(cells, taps * tx * rx));
        }
        ComplexArray source = view.coefficients();
        for (int d = 0; d < taps; d++) {
            delays[d] = view.delay(d) % blockLength;
        }
        for (int q = 0; q < cells; q++) {
            for (int d = 0; d < taps; d++) {
                for (int t = 0; t < tx; t++) {
                    for (int r = 0; r < rx; r++) {
                        int from = ((d * rx + r) * tx + t) * cells + q;
                        gains.set(gainAt(q, d, t) + r, source.re()[from], source.im()[from]);
                    }
                }
            }
        }
    }

    /** Sums the time-domain Gram matrix of a line along its cyclic diagonals. Their DFT is the diagonal of G. */
    private void correlate(int line) {
        long terms = 0;
        for (int time = 0; time < length; time++) {
            for (int d = 0; d < taps; d++) {
                int q = shifted(lines.sample(line, time), delays[d]);
                for (int back = 0; back < taps; back++) {
                    int source = shifted(q, blockLength - delays[back]);
                    if (lineOfSample[source] == line) {
                        int at = (line * length + Math.floorMod(timeOfSample[source] - time, length)) * tx;
                        for (int t = 0; t < tx; t++) {
                            addMatched(at + t, gainAt(q, back, t), gains, gainAt(q, d, t));
                        }
                        terms++;
                    }
                }
            }
        }
        tally.add("correlation", (2.0 * terms * rx + length) * tx);
    }

    private void send(int stream, int cell) {
        int line = lines.lineOfCell(cell);
        int frequency = lines.frequencyOfCell(cell);
        double[] gRe = gains.re();
        double[] gIm = gains.im();
        for (int time = 0, phase = 0; time < length; time++, phase = (phase + frequency) % length) {
            double sRe = tone.re()[phase];
            double sIm = tone.im()[phase];
            for (int d = 0; d < taps; d++) {
                int q = shifted(lines.sample(line, time), delays[d]);
                boolean fresh = echoSamples.add(q);
                for (int r = 0, g = gainAt(q, d, stream); r < rx; r++, g++) {
                    if (fresh) {
                        echo.set(q * rx + r, 0, 0);
                    }
                    echo.add(q * rx + r, gRe[g] * sRe - gIm[g] * sIm, gRe[g] * sIm + gIm[g] * sRe);
                }
            }
        }
    }

    private void sendBack() {
        for (int position = 0; position < echoSamples.size(); position++) {
            int q = echoSamples.get(position);
            for (int d = 0; d < taps; d++) {
                int source = shifted(q, blockLength - delays[d]);
                matchedLines.add(lineOfSample[source]);
                int at = (lineOfSample[source] * length + timeOfSample[source]) * tx;
                for (int t = 0; t < tx; t++) {
                    addMatched(at + t, gainAt(q, d, t), echo, q * rx);
                }
            }
        }
    }

    /** Adds Σ_r conj(gain_r)·value_r. */
    private void addMatched(int at, int gainAt, ComplexArray values, int valueAt) {
        double[] gRe = gains.re();
        double[] gIm = gains.im();
        double re = 0;
        double im = 0;
        for (int g = gainAt, v = valueAt; g < gainAt + rx; g++, v++) {
            re += gRe[g] * values.re()[v] + gIm[g] * values.im()[v];
            im += gRe[g] * values.im()[v] - gIm[g] * values.re()[v];
        }
        matched.add(at, re, im);
    }

    /** Moves a line to the spectrum, and leaves it zero. */
    private void transform(int line) {
        int at = line * length * tx;
        tally.add("fft", fft.forward(matched, at, spectrum, 0));
        Arrays.fill(matched.re(), at, at + length * tx, 0);
        Arrays.fill(matched.im(), at, at + length * tx, 0);
    }

    private int gainAt(int sample, int tap, int stream) {
        return ((sample * taps + tap) * tx + stream) * rx;
    }

    /** Moves a sample on by at most one block, cyclically within its block. */
    private int shifted(int sample, int by) {
        return sample + by - (sample % blockLength + by < blockLength ? 0 : blockLength);
    }
}
