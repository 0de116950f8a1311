package otfs.api;

/** Something that the user gave is wrong. The message is shown as it is, so it names the cause and the fix. */
public class InputException extends RuntimeException {
    /**
     * Reports bad input.
     *
     * @param message what is wrong, in the user's terms
     */
    public InputException(String message) {
        super(message);
    }

    /**
     * Reports bad input that another exception revealed.
     *
     * @param message what is wrong, in the user's terms
     * @param cause shown only with {@code --debug}
     */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
