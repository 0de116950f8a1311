package otfs.api.plugin;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import otfs.api.InputException;

/** The values of a plugin's parameters. Those from an experiment have been checked against their types. Immutable. */
public final class Settings {
    private static final Settings DEFAULTS = new Settings(Map.of());

    private final Map<String, Object> values;

    private Settings(Map<String, Object> values) {
        this.values = values;
    }

    /** {@return settings in which every parameter has its default} */
    public static Settings defaults() {
        return DEFAULTS;
    }

    /**
     * {@return these settings with one value replaced}
     *
     * @param <T> the type of the value
     * @param parameter the parameter
     * @param value its value
     */
    public <T> Settings with(Parameter<T> parameter, T value) {
        var changed = new HashMap<>(values);
        changed.put(parameter.name(), value);
        return new Settings(changed);
    }

    /**
     * {@return the value given, or else the default}
     *
     * @param <T> the type of the value
     * @param parameter the parameter
     * @throws InputException if there is neither
     */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow(() -> new InputException("'" + parameter.name() + "' needs a value"));
    }

    /**
     * {@return the value given, or else the default, or else nothing}
     *
     * @param <T> the type of the value
     * @param parameter the parameter
     */
    @SuppressWarnings("unchecked") // Only with() adds values, and names are unique within a plugin.
    public <T> Optional<T> find(Parameter<T> parameter) {
        return Optional.ofNullable((T) values.get(parameter.name())).or(parameter::defaultValue);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && values.equals(settings.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return new TreeMap<>(values).toString();
    }
}
