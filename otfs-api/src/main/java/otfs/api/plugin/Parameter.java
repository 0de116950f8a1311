package otfs.api.plugin;

import java.util.Optional;

/**
 * One setting of a plugin. Keep it in a constant, list it in {@link Plugin#parameters()}, and read it with
 * {@link Settings#get}.
 *
 * @param <T> what the plugin receives
 * @param name the key that users type, in lower case with underscores
 * @param type the values allowed
 * @param defaultValue the value when none is given; without one, read it with {@link Settings#find}
 * @param description one line of help
 */
public record Parameter<T>(String name, ValueType<T> type, Optional<T> defaultValue, String description) {
    /**
     * {@return a parameter with no default}
     *
     * @param <T> what the plugin receives
     * @param name the key
     * @param type the values allowed
     * @param description one line of help
     */
    public static <T> Parameter<T> of(String name, ValueType<T> type, String description) {
        return new Parameter<>(name, type, Optional.empty(), description);
    }

    /**
     * {@return a whole number}
     *
     * @param name the key
     * @param min the least value
     * @param max the greatest value
     * @param description one line of help
     */
    public static Parameter<Integer> whole(String name, int min, int max, String description) {
        return of(name, new ValueType.Whole(min, max), description);
    }

    /**
     * {@return a real number with no unit}
     *
     * @param name the key
     * @param min the least value
     * @param max the greatest value
     * @param description one line of help
     */
    public static Parameter<Double> real(String name, double min, double max, String description) {
        return of(name, new ValueType.Real(min, max, Unit.NONE), description);
    }

    /**
     * {@return a switch}
     *
     * @param name the key
     * @param description one line of help
     */
    public static Parameter<Boolean> flag(String name, String description) {
        return of(name, new ValueType.Flag(), description);
    }

    /**
     * {@return a choice among an enum's constants}
     *
     * @param <E> the enum
     * @param name the key
     * @param constants its class
     * @param description one line of help
     */
    public static <E extends Enum<E>> Parameter<E> choice(String name, Class<E> constants, String description) {
        return of(name, new ValueType.Choice<>(constants), description);
    }

    /**
     * {@return this parameter with a default}
     *
     * @param value the value when none is given
     */
    public Parameter<T> withDefault(T value) {
        return new Parameter<>(name, type, Optional.of(value), description);
    }
}
