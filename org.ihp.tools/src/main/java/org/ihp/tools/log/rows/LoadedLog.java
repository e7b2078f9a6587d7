package org.ihp.tools.log.rows;

import java.util.List;
import org.ihp.tools.log.series.ValueTrace;
import org.ihp.tools.log.values.TemperatureLevel;
import org.jspecify.annotations.Nullable;

/**
 * The chosen columns' readings, each in order of time.
 *
 * @param traces one for each column
 * @param modes what the mode's values stand for
 * @param inlet null unless the channels are two thermometers
 * @param nullIsOff whether a unit has nothing but null for off, so that the log should be read again in that light
 */
public record LoadedLog(
        List<ValueTrace> traces,
        List<String> modes,
        @Nullable TemperatureLevel inlet,
        boolean nullIsOff) {}
