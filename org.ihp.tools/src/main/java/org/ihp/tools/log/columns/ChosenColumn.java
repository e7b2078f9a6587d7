package org.ihp.tools.log.columns;

import java.util.List;
import org.ihp.msfa.api.Role;
import org.ihp.tools.log.layout.LogSource;
import org.jspecify.annotations.Nullable;

/**
 * One channel or unit of the result, and every place that it is read from.
 *
 * @param role null for a channel of a process that is not two thermometers
 */
public record ChosenColumn(String name, @Nullable Role role, List<LogSource> sources) {}
