package otfs.channel.math;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as messages show them. */
public final class Rounded {
    private static final MathContext DIGITS = new MathContext(4);

    private Rounded() {}

    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 9 ? rounded.toString() : rounded.toPlainString();
    }

    public static String seconds(double value) {
        double size = Math.abs(value);
        if (size >= 1e-3) {
            return size >= 1 ? number(value) + " s" : number(value * 1e3) + " ms";
        }
        return size >= 1e-6 ? number(value * 1e6) + " us" : number(value * 1e9) + " ns";
    }

    public static String hertz(double value) {
        return Math.abs(value) >= 1e4 ? number(value / 1e3) + " kHz" : number(value) + " Hz";
    }
}
