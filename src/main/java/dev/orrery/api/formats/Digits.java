package dev.orrery.api.formats;

/** Pads numbers with zeros, far faster than String.format. */
public final class Digits {
    private Digits() {}

    public static StringBuilder append(StringBuilder text, long value, int width) {
        if (width == 2 && value >= 0 && value < 100) {
            return text.append((char) ('0' + value / 10)).append((char) ('0' + value % 10));
        }
        long limit = 10;
        for (int digits = 1; digits < width; digits++) {
            if (value < limit) {
                text.append('0');
            }
            limit *= 10;
        }
        return text.append(value);
    }
}
