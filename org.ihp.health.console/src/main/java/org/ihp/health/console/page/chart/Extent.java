package org.ihp.health.console.page.chart;

/** One column's values within a row of a chart. Only the most trusted of them count. */
final class Extent {
    /** The lowest and the highest value, in the order that they came; NaN if there was none. */
    double earlier = Double.NaN;

    double later = Double.NaN;
    Trust trust = Trust.IMPOSSIBLE;

    private double sum;
    private int count;

    void add(double value, Trust rating) {
        if (admits(rating)) {
            stretch(value);
            sum += value;
            count++;
        }
    }

    /** Takes in the values that follow these. */
    void absorb(Extent next) {
        if (next.count > 0 && admits(next.trust)) {
            stretch(next.earlier);
            stretch(next.later);
            sum += next.sum;
            count += next.count;
        }
    }

    double mean() {
        return sum / count;
    }

    private boolean admits(Trust rating) {
        if (rating.compareTo(trust) > 0) {
            trust = rating;
            sum = 0;
            count = 0;
            earlier = Double.NaN;
        }
        return rating == trust;
    }

    private void stretch(double value) {
        double low = Math.min(earlier, later);
        double high = Math.max(earlier, later);
        if (Double.isNaN(low)) {
            earlier = value;
            later = value;
        } else if (value < low || value > high) {
            earlier = value < low ? high : low;
            later = value;
        }
    }
}
