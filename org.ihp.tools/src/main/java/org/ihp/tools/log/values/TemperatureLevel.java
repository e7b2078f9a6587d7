package org.ihp.tools.log.values;

import org.ihp.tools.log.cells.Scale;
import org.jspecify.annotations.Nullable;

/**
 * How a column of temperatures was read.
 *
 * @param celsius its mean
 * @param written the mean of its numbers as they stand in the log
 * @param scale null if there were several
 * @param marked whether the log named the scale itself
 */
public record TemperatureLevel(
        double celsius, double written, @Nullable Scale scale, boolean marked) {}
