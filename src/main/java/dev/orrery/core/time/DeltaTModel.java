package dev.orrery.core.time;

import dev.orrery.core.data.EmbeddedTable;
import dev.orrery.core.math.Polynomial;
import dev.orrery.core.math.SinCos;
import dev.orrery.core.math.Units;
import java.util.Arrays;
import java.util.List;

/**
 * TT - UT1 in seconds where there are no IERS values, after Morrison, Stephenson, Hohenkerk and Zawilski (2021): their
 * spline from -720 on, and outside it the integral of their long-term length of day.
 */
public final class DeltaTModel {
    private final List<SplinePiece> pieces;
    private final double[] firstYears;

    private record SplinePiece(double firstYear, double lastYear, Polynomial cubic) {
        double at(double year) {
            return cubic.at((year - firstYear) / (lastYear - firstYear));
        }
    }

    DeltaTModel() {
        pieces = EmbeddedTable.read(
                DeltaTModel.class,
                "delta-t.txt",
                row -> new SplinePiece(
                        row.number(0),
                        row.number(1),
                        Polynomial.of(row.number(2), row.number(3), row.number(4), row.number(5))));
        firstYears = pieces.stream().mapToDouble(SplinePiece::firstYear).toArray();
    }

    double historical(double year) {
        SplinePiece first = pieces.get(0);
        if (year < first.firstYear()) {
            return first.at(first.firstYear()) + longTermChange(first.firstYear(), year);
        }
        int found = Arrays.binarySearch(firstYears, year);
        return pieces.get(found >= 0 ? found : -found - 2).at(year);
    }

    /** Integrates a day that is 1.72 t - 3.5 sin(2 pi (t + 0.75) / 14) ms too long, t in centuries since 1825. */
    static double longTermChange(double fromYear, double toYear) {
        return longTerm(toYear) - longTerm(fromYear);
    }

    private static double longTerm(double year) {
        double t = (year - 1825) / 100;
        double frequency = Units.TURN / 14;
        return 36.525
                * (1.72 * t * t / 2
                        + 3.5 / frequency * SinCos.of(frequency * (t + 0.75)).cos());
    }

    /**
     * The rough standard error in seconds before 1600 (Morrison and Stephenson 2004) and after 2100 (Huber's random
     * walk, 2000, from the end of the embedded table).
     */
    public static double uncertainty(double year) {
        if (year < 2027) {
            double t = (year - 1820) / 100;
            return Math.max(20, 0.8 * t * t);
        }
        return predictionUncertainty(year - 2027);
    }

    /** The standard error in seconds this many years after the last observation: Huber's random walk (2000). */
    public static double predictionUncertainty(double years) {
        return 0.36525 * years * Math.sqrt(years * 0.058 / 3 * (1 + years / 2500));
    }
}
