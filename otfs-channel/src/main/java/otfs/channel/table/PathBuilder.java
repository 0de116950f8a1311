package otfs.channel.table;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import otfs.api.InputException;

/** Collects the values of one path, whether from a file or from the experiment, and checks that they go together. */
final class PathBuilder {
    private static final double MAX_DECIBELS = 300;

    private final String name;
    private final Map<Field, Value> values = new EnumMap<>(Field.class);

    private record Value(Measure measure, double number) {}

    PathBuilder(String name) {
        this.name = name;
    }

    void set(Measure measure, BigDecimal number) {
        if (values.put(measure.field(), new Value(measure, measure.scale(number))) != null) {
            throw new InputException(name + " gives its " + measure.field() + " twice");
        }
    }

    /** A Doppler shift that is left out is 0, and a power 0 dB. */
    PathSpec build() {
        Value delay = values.get(Field.DELAY);
        if (delay == null) {
            throw new InputException(name + " needs a delay, such as 'delay: 2.08 us' or 'delay_bins: 1'");
        }
        Value doppler = values.getOrDefault(Field.DOPPLER, new Value(Measure.HERTZ, 0));
        return new PathSpec(
                name,
                new Coordinate(delay.number(), delay.measure() == Measure.DELAY_BINS),
                new Coordinate(doppler.number(), doppler.measure() == Measure.DOPPLER_BINS),
                false,
                gain());
    }

    private Gain gain() {
        Value amplitude = values.get(Field.GAIN);
        if (amplitude == null) {
            if (values.containsKey(Field.PHASE)) {
                throw new InputException(
                        name + " has a phase but no fixed gain; a path with a power has a random phase");
            }
            return checked(new Gain.Scattered(power()));
        }
        if (values.containsKey(Field.POWER)) {
            throw new InputException(name + " has both a power, which fades, and a gain, which is fixed; keep one");
        }
        Value phase = values.getOrDefault(Field.PHASE, new Value(Measure.DEGREES, 0));
        double turn = phase.measure() == Measure.DEGREES ? 360 : 2 * Math.PI;
        if (!Double.isFinite(phase.number())) {
            throw new InputException(name + " has a phase that is too large to hold");
        }
        return checked(new Gain.Fixed(amplitude.number(), phase.number() / turn % 1));
    }

    private double power() {
        Value power = values.getOrDefault(Field.POWER, new Value(Measure.RATIO, 1));
        if (power.measure() == Measure.DECIBELS) {
            if (Math.abs(power.number()) > MAX_DECIBELS) {
                throw new InputException(
                        name + " has a power of " + power.number() + " dB, but the limit is +/-300 dB");
            }
            return Gain.fromDecibels(power.number());
        }
        if (power.number() < 0) {
            throw new InputException(name + " has a negative linear power, " + power.number() + "; is it in dB?");
        }
        return power.number();
    }

    private Gain checked(Gain gain) {
        if (gain.power() > Gain.fromDecibels(MAX_DECIBELS)) {
            throw new InputException(name + " is stronger than the limit of 300 dB");
        }
        return gain;
    }
}
