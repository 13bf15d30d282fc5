package dev.orrery.api.notation;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads decimal numbers, without the extras of {@link Double#parseDouble} such as NaN, 1d and 0x1p3. */
public final class NumberReader {
    /** A plus sign in an exponent may have arrived as a space. */
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+([.,]\\d*)?|\\.\\d+)([eE][+ -]?\\d{1,3})?");

    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private NumberReader() {}

    public static double read(String text) {
        return finite(isPlain(text) ? text : normalised(text));
    }

    public static BigDecimal readExactly(String text) {
        return new BigDecimal(normalised(text));
    }

    public static int readWhole(String text) {
        double value = read(text);
        if (value != Math.rint(value)) {
            throw new UnreadableException("expected a whole number");
        }
        // A number beyond the range of int becomes its limit, which validation then refuses.
        return (int) value;
    }

    /** For quantities that stay below 1000, where a comma can only be a decimal one. */
    static OptionalDouble tryReadSmall(String text) {
        return isPlain(text) || DECIMAL.matcher(text).matches()
                ? OptionalDouble.of(finite(withPoint(text)))
                : OptionalDouble.empty();
    }

    /** Whether it is like -12.5, which is told far sooner than a pattern could. */
    public static boolean isPlain(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int point = text.indexOf('.', start + 1);
        for (int index = start; index < text.length(); index++) {
            if (index != point && (text.charAt(index) < '0' || text.charAt(index) > '9')) {
                return false;
            }
        }
        return text.length() > start;
    }

    private static String normalised(String text) {
        if (!DECIMAL.matcher(text).matches()) {
            throw new UnreadableException("expected a decimal number, without a unit or thousands separators");
        }
        if (THOUSANDS_OR_DECIMALS.matcher(text).matches()) {
            throw new UnreadableException("the comma may mark thousands or decimals; write " + text.replace(",", "")
                    + " or " + withPoint(text));
        }
        return withPoint(text);
    }

    private static String withPoint(String text) {
        return text.replace(',', '.').replace(' ', '+');
    }

    private static double finite(String decimal) {
        double value = Double.parseDouble(decimal);
        if (Double.isInfinite(value)) {
            throw new UnreadableException("the number is too large");
        }
        return value;
    }
}
