package org.ihp.msfa.model.patterns;

import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The upper tail of χ², by the series and the continued fraction of the incomplete gamma function. It gives ten digits
 * where the library gives sixteen, in a fraction of the time and without garbage.
 */
final class ChiSquaredTail {
    private static final double PRECISION = 1e-12;

    /** Below this logarithm, a tail is too small for a double. */
    private static final double VANISHING = -740;

    private final double shape;
    private final double logGamma;

    ChiSquaredTail(double freedom) {
        shape = freedom / 2;
        logGamma = LogGamma.value(shape);
    }

    /** Outside this range, digits are lost or the series is long. */
    static boolean covers(double freedom) {
        return freedom >= 0.01 && freedom <= 5000;
    }

    double above(double statistic) {
        double x = statistic / 2;
        if (x <= 0) {
            return 1;
        }
        double logFactor = shape * Math.log(x) - x - logGamma;
        if (x < shape + 3) {
            return 1 - Math.exp(logFactor) * series(x);
        }
        return logFactor > VANISHING ? Math.exp(logFactor) * fraction(x) : 0;
    }

    private double series(double x) {
        double term = 1 / shape;
        double sum = term;
        for (double next = shape + 1; term > PRECISION * sum; next++) {
            term *= x / next;
            sum += term;
        }
        return sum;
    }

    /** Legendre's fraction, summed as the differences between its convergents. */
    private double fraction(double x) {
        double denominator = x + 1 - shape;
        double ratio = 1 / denominator;
        double term = ratio;
        double sum = term;
        for (int step = 1; Math.abs(term) > PRECISION * sum; step++) {
            double numerator = step * (shape - step);
            denominator += 2;
            double next = 1 / (denominator + numerator * ratio);
            term *= -numerator * ratio * next;
            ratio = next;
            sum += term;
        }
        return sum;
    }
}
