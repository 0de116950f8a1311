package otfs.runner.text;

import java.text.Normalizer;

/** Undoes what a PDF, a word processor or an input method does to names and numbers. */
final class Typography {
    private Typography() {}

    /** The text with plain hyphens, spaces, digits and letters, and nothing invisible in it or around it. */
    static String plain(String text) {
        var plain = new StringBuilder();
        for (char c : text.toCharArray()) {
            if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
                plain.append('-');
            } else if (Character.isSpaceChar(c) || Character.isWhitespace(c)) {
                plain.append(' ');
            } else if (isFullWidthOrLigature(c)) {
                // Only these: normalising everything would turn 10³ into 103.
                plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
            } else if (Character.getType(c) != Character.FORMAT) {
                plain.append(c);
            }
        }
        return plain.toString().strip();
    }

    private static boolean isFullWidthOrLigature(char c) {
        return (c >= '！' && c <= '～') || (c >= 'ﬀ' && c <= 'ﬆ');
    }
}
