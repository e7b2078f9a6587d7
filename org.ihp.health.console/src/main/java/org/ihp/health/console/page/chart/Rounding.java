package org.ihp.health.console.page.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Numbers as short as a chart allows. What is not finite becomes null. */
public final class Rounding {
    private static final MathContext SIGNIFICANT = new MathContext(6);
    private static final double EXACT_AS_LONG = 1e15;

    private Rounding() {}

    public static @Nullable Number significant(double value) {
        return Double.isFinite(value) ? shortest(new BigDecimal(value, SIGNIFICANT).doubleValue()) : null;
    }

    static @Nullable Number hundredths(double value) {
        return shortest(Math.rint(value * 100) / 100);
    }

    static @Nullable Number thousandths(double value) {
        return shortest(Math.rint(value * 1000) / 1000);
    }

    /** Upwards, so that a score just above its limit stays above it. */
    public static @Nullable Number score(double value) {
        return shortest(Math.ceil(value * 100) / 100);
    }

    private static @Nullable Number shortest(double value) {
        if (!Double.isFinite(value)) {
            return null;
        }
        if (value == Math.rint(value) && Math.abs(value) < EXACT_AS_LONG) {
            return (long) value;
        }
        return value;
    }
}
