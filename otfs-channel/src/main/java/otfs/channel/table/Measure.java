package otfs.channel.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A field in one unit. */
enum Measure {
    SECONDS(Field.DELAY, 0, "s", "sec", "second", "seconds"),
    MILLISECONDS(Field.DELAY, -3, "ms", "msec", "millisecond", "milliseconds"),
    MICROSECONDS(Field.DELAY, -6, "us", "usec", "microsecond", "microseconds"),
    NANOSECONDS(Field.DELAY, -9, "ns", "nsec", "nanosecond", "nanoseconds"),
    DELAY_BINS(Field.DELAY, 0, "bins", "bin", "samples", "taps", "index"),
    HERTZ(Field.DOPPLER, 0, "hz", "hertz"),
    KILOHERTZ(Field.DOPPLER, 3, "khz"),
    DOPPLER_BINS(Field.DOPPLER, 0, "bins", "bin", "taps", "index"),
    DECIBELS(Field.POWER, 0, "db"),
    RATIO(Field.POWER, 0, "linear", "lin"),
    AMPLITUDE(Field.GAIN, 0, "linear", "lin"),
    DEGREES(Field.PHASE, 0, "deg", "degrees"),
    RADIANS(Field.PHASE, 0, "rad", "radians");

    private final Field field;
    private final int exponent;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> spellings;

    Measure(Field field, int exponent, String... spellings) {
        this.field = field;
        this.exponent = exponent;
        this.spellings = List.of(spellings);
    }

    /** Finds a unit by its spelling in lower case. A gain in dB is a mean power, as MATLAB has it. */
    static Optional<Measure> of(Field field, String unit) {
        Field meant = field == Field.GAIN && DECIBELS.spellings.contains(unit) ? Field.POWER : field;
        return Arrays.stream(values())
                .filter(measure -> measure.field == meant && measure.spellings.contains(unit))
                .findFirst();
    }

    Field field() {
        return field;
    }

    /** Scales in decimal, so that 2.08 us and 2080 ns give the same double. */
    double scale(BigDecimal number) {
        return number.scaleByPowerOfTen(exponent).doubleValue();
    }
}
