package otfs.api.plugin;

/** The value of a parameter that takes a number or one of a few words, as in {@code variance: rho/tx}. */
public sealed interface NumberOrWord {
    /**
     * A number.
     *
     * @param value the number
     */
    record Numeric(double value) implements NumberOrWord {}

    /**
     * A word.
     *
     * @param value the word, as the parameter declares it
     */
    record Word(String value) implements NumberOrWord {}
}
