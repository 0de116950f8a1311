package otfs.channel.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Undoes what word processors, PDFs and spreadsheets do to a cell. */
final class CellText {
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern DASHES = Pattern.compile("[\\p{Pd}−]");
    private static final Pattern FULL_WIDTH = Pattern.compile("[！-～]");
    private static final Pattern MICRO = Pattern.compile("(?:μ|\\\\mu)[ $]*");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}+");
    private static final int LONGEST_QUOTE = 60;

    private CellText() {}

    /** Plain spaces, minus signs and digits. Superscripts stay, so that 10³ is not read as 103. */
    static String plain(String cell) {
        String text = INVISIBLE.matcher(cell).replaceAll("");
        text = FULL_WIDTH
                .matcher(text)
                .replaceAll(wide -> "\\" + (char) (wide.group().charAt(0) - '！' + '!'));
        return SPACES.matcher(DASHES.matcher(text).replaceAll("-"))
                .replaceAll(" ")
                .strip();
    }

    /** The words of a title or unit, in lower case, one space apart, and with u for the micro sign. */
    static String words(String text) {
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        String bare = MICRO.matcher(ACCENTS.matcher(lower).replaceAll("")).replaceAll("u");
        return NOT_LETTERS.matcher(bare).replaceAll(" ").strip();
    }

    /** A cell as a message shows it. */
    static String quoted(String cell) {
        return "'" + (cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "..." : cell) + "'";
    }
}
