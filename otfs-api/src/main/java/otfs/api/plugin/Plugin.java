package otfs.api.plugin;

import java.util.List;

/**
 * Something that an experiment can name. Implement one of the subinterfaces in a public class with a public
 * constructor that takes no arguments, and offer it through {@link java.util.ServiceLoader}.
 *
 * <p>One instance serves all threads, so it keeps no state.
 */
public interface Plugin {
    /** {@return the name that users type: lower-case letters, digits, dashes and underscores} */
    String id();

    /** {@return one line for {@code otfs list}} */
    String summary();

    /** {@return the parameters, which drive validation, help, the editor schema and the stored experiment} */
    default List<Parameter<?>> parameters() {
        return List.of();
    }
}
