package otfs.channel.table;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number in a cell, before it is known whether the table writes decimals with a dot or a comma.
 *
 * @param digits the sign and digits, with their dots and commas
 * @param exponent such as "e-6", or empty
 * @param unit in lower case, or empty
 */
record CellNumeral(String digits, String exponent, String unit) {
    private static final int LONGEST = 100;

    private static final Pattern SYNTAX = Pattern.compile(
            "'?(?<sign>[-+]?) ?(?<digits>[.,]?\\d[\\d.,]*)(?<exponent>[eE][-+]?\\d{1,3})? ?(?<unit>\\p{L}*)");

    private static final Pattern SPACED_THOUSANDS = Pattern.compile("(?<=\\d)[ '’](?=\\d{3}(?!\\d))");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}(?:(?:,\\d{3})+|(?:\\.\\d{3})+)");

    static Optional<CellNumeral> parse(String cell) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher parts = SYNTAX.matcher(SPACED_THOUSANDS.matcher(cell).replaceAll(""));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String exponent = Optional.ofNullable(parts.group("exponent")).orElse("");
        var numeral = new CellNumeral(
                parts.group("sign") + parts.group("digits"), exponent, CellText.words(parts.group("unit")));
        return numeral.isWellFormed() ? Optional.of(numeral) : Optional.empty();
    }

    /** The decimal mark that this numeral proves, as 2,08 does and 8,328 does not. */
    Optional<Character> provenMark() {
        boolean mayBeWhole = exponent.isEmpty() && THOUSANDS.matcher(digits).matches();
        return lastMark() < 0 || mayBeWhole ? Optional.empty() : Optional.of(digits.charAt(lastMark()));
    }

    /** The value, given the decimal marks in use, unless they leave open whether a mark sets off thousands. */
    Optional<BigDecimal> value(Set<Character> decimalMarks) {
        int mark = lastMark();
        boolean isDecimal = provenMark().isPresent();
        if (mark >= 0 && !isDecimal && digits.indexOf(digits.charAt(mark)) == mark) {
            if (decimalMarks.size() != 1) {
                return Optional.empty();
            }
            isDecimal = decimalMarks.contains(digits.charAt(mark));
        }
        String whole = (isDecimal ? digits.substring(0, mark) : digits).replaceAll("[.,]", "");
        return Optional.of(new BigDecimal(whole + (isDecimal ? "." + digits.substring(mark + 1) : "") + exponent));
    }

    /** Before a decimal mark, the only marks allowed are thousands of the other kind. */
    private boolean isWellFormed() {
        return provenMark()
                .map(mark -> {
                    String whole = digits.substring(0, lastMark());
                    return whole.indexOf(mark) < 0
                            && (whole.matches("[-+]?\\d*")
                                    || THOUSANDS.matcher(whole).matches());
                })
                .orElse(true);
    }

    private int lastMark() {
        return Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    }
}
