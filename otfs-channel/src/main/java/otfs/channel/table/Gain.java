package otfs.channel.table;

/** How strong a path is, and what is random about it. */
public sealed interface Gain {
    /** The mean power, as a ratio. */
    double power();

    /** Converts decibels to a ratio of powers. */
    static double fromDecibels(double decibels) {
        return StrictMath.pow(10, decibels / 10);
    }

    /** Rayleigh fading. */
    record Scattered(double power) implements Gain {}

    /** A line of sight: a fixed magnitude with a random phase. */
    record Specular(double power) implements Gain {}

    /** The same in every frame and for every antenna pair. The phase is in turns. */
    record Fixed(double amplitude, double phase) implements Gain {
        @Override
        public double power() {
            return amplitude * amplitude;
        }
    }
}
