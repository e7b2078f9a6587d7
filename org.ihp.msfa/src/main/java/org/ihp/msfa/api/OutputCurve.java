package org.ihp.msfa.api;

import java.util.List;

/**
 * What a healthy plant gives at each outdoor temperature, with all else as it usually is. 1 is its output in the
 * weather that was learnt.
 *
 * @param points in rising order of outdoor temperature; none without the outdoor channel
 */
public record OutputCurve(List<Point> points) {
    public static final OutputCurve NONE = new OutputCurve(List.of());

    public OutputCurve {
        points = List.copyOf(points);
    }

    /** The expected output and its 90% range, which is wider in weather that has not been seen. */
    public record Point(double outdoor, double share, double low, double high) {}
}
