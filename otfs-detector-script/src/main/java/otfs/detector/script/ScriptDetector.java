package otfs.detector.script;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import otfs.api.ComplexArray;
import otfs.api.Constellation;
import otfs.api.Tally;
import otfs.api.channel.Paths;
import otfs.api.detector.Detection;
import otfs.api.detector.Detector;
import otfs.api.detector.Link;
import otfs.api.detector.Observation;
import otfs.api.plugin.Settings;

/** Hands each frame to a script's process, and takes its answer. */
final class ScriptDetector implements Detector {
    private final ScriptProcess process;
    private final Link link;
    private final Tally tally;
    private final double timeout;
    private final ChannelDesk desk;
    private final double[] gains;
    private final double[] variances;

    ScriptDetector(ScriptProcess process, List<Argument> arguments, Settings settings, Link link, Tally tally) {
        this.process = process;
        this.link = link;
        this.tally = tally;
        timeout = settings.get(ScriptProvider.TIMEOUT);
        desk = new ChannelDesk(link);
        gains = new double[link.sentCells()];
        variances = new double[link.sentCells()];
        process.exchange(timeout, wire -> {
            writeLink(wire);
            wire.writeInt(arguments.size());
            for (Argument argument : arguments) {
                argument.write(settings, wire);
            }
            wire.flush();
        });
    }

    @Override
    public void detect(Observation frame, Detection result) {
        process.exchange(timeout, wire -> {
            writeFrame(frame, wire);
            for (Wire.Tag tag = ScriptProcess.nextTag(wire);
                    tag != Wire.Tag.RESULT;
                    tag = ScriptProcess.nextTag(wire)) {
                desk.answer(tag, frame.channel(), wire);
            }
            readResult(wire, result);
        });
    }

    @Override
    public void close() {
        process.close();
    }

    private void writeLink(Wire wire) throws IOException {
        wire.writeReal(
                link.grid().n(),
                link.grid().m(),
                link.antennas().tx(),
                link.antennas().rx(),
                link.waveform().guard());
        wire.writeText(link.waveform().id());
        wire.writeReal(IntStream.range(0, link.grid().cells())
                .mapToDouble(cell -> link.layout().isData(cell) ? 1 : 0)
                .toArray());
        Constellation constellation = link.constellation();
        var points = new ComplexArray(constellation.size());
        for (int symbol = 0; symbol < points.length(); symbol++) {
            points.set(symbol, constellation.re(symbol), constellation.im(symbol));
        }
        wire.writeComplex(points, points.length());
    }

    private void writeFrame(Observation frame, Wire wire) throws IOException {
        Paths paths = frame.channel().paths();
        wire.writeReal(frame.noiseVariance(), paths.errorVariance());
        wire.writeInt(paths.count());
        for (int path = 0; path < paths.count(); path++) {
            wire.writeDouble(paths.delay(path));
        }
        wire.writeInt(paths.count());
        for (int path = 0; path < paths.count(); path++) {
            wire.writeDouble(paths.doppler(path));
        }
        wire.writeComplex(paths.gains(), paths.count() * link.antennas().pairs());
        wire.writeComplex(frame.received(), link.receivedCells());
        wire.flush();
    }

    /** The estimates; their gains, variances and LLRs, each perhaps empty; then the counts and the stages' names. */
    private void readResult(Wire wire, Detection result) throws IOException {
        wire.readComplex(result.writeEstimates());
        setQuality(wire.readReal(gains), wire.readReal(variances), result);
        result.slice();
        int llrs = wire.readInt();
        for (int i = 0; i < llrs; i++) {
            result.writeLlrs()[i] = wire.readDouble();
        }
        var operations = new double[wire.readInt() - 1];
        result.setIterations((int) wire.readDouble());
        for (int stage = 0; stage < operations.length; stage++) {
            operations[stage] = wire.readDouble();
        }
        for (double count : operations) {
            tally.add(wire.readText(), count);
        }
        if (operations.length == 0) {
            tally.markIncomplete();
        }
    }

    /** Each count is 0, 1, Nt or Nt·MN. */
    private void setQuality(int gainCount, int varianceCount, Detection result) {
        if (varianceCount == 0) {
            if (gainCount > 0) {
                throw new ScriptException("the script returned a gain but no variance; return both, or divide the"
                        + " estimates by the gain");
            }
            return;
        }
        int cells = link.grid().cells();
        for (int i = 0; i < gains.length; i++) {
            double gain = gainCount == 0 ? 1 : gains[i / (gains.length / gainCount)];
            result.setQuality(i / cells, i % cells, gain, variances[i / (gains.length / varianceCount)]);
        }
    }
}
