package org.ihp.tools.log.request;

import java.util.List;
import java.util.Map;
import org.ihp.msfa.api.Role;

/**
 * The columns that the user has named.
 *
 * @param roles the inlet, the outlet and the optional channels
 * @param channels those of a process that is not two thermometers, or the single word {@code all}
 */
public record ColumnFlags(Map<Role, String> roles, List<String> units, List<String> channels) {
    /** In place of a column's name. */
    public static final String NONE = "none";
}
