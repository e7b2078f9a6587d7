package org.ihp.health.console.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.ihp.health.console.page.FormFields;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;

/**
 * One row of the form.
 *
 * @param name the channel in the asset
 * @param typed gives what was entered for one of the {@link RegisterFields}, or an empty string
 */
record ChannelChoice(Role role, String name, UnaryOperator<String> typed) {
    private static final int MOST_ROWS = 38;
    private static final int LONGEST_NAME = 60;

    /** Reads {@code 0.role}, {@code 0.name}, {@code 0.address} and so on, up to the first row that has no role. */
    static List<ChannelChoice> parseAll(FormFields given) {
        List<ChannelChoice> rows = new ArrayList<>();
        while (given.has(rows.size() + ".role")) {
            if (rows.size() == MOST_ROWS) {
                throw new RefusedException("A plant can have at most " + MOST_ROWS + " channels.");
            }
            rows.add(parse(given, rows.size() + "."));
        }
        for (Role role : Role.values()) {
            long count = rows.stream().filter(row -> row.role == role).count();
            if ((count > 1 && role != Role.UNIT) || (count == 0 && (role == Role.INLET || role == Role.OUTLET))) {
                throw new RefusedException("A plant has one " + role.key() + " channel, not " + count + ".");
            }
        }
        return rows;
    }

    private static ChannelChoice parse(FormFields given, String prefix) {
        String key = given.text(prefix + "role");
        Role role = Arrays.stream(Role.values())
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new RefusedException("There is no role '" + key + "'."));
        String name = given.optional(prefix + "name");
        if (!given.has("asset")) {
            // Kura drops a channel whose name has one of these characters.
            name = role == Role.UNIT ? name.strip().replaceAll("[#/+,\\p{Z}\\p{Cc}]+", "-") : role.key();
        }
        // A field that a row leaves empty, such as unit.id, may be given once for all rows.
        return new ChannelChoice(role, name, id -> given.optional(given.has(prefix + id) ? prefix + id : id));
    }

    /** Refuses rows that could be previewed but not monitored. */
    static void checkComplete(List<ChannelChoice> rows) {
        Set<String> names = new HashSet<>();
        for (ChannelChoice row : rows) {
            if (row.name.isEmpty()) {
                throw new RefusedException("The " + row.role.key() + " channel needs a name.");
            }
            if (row.name.length() > LONGEST_NAME && row.role == Role.UNIT) {
                throw new RefusedException("A unit's name can have at most " + LONGEST_NAME + " characters.");
            }
            if (!names.add(row.name)) {
                throw new RefusedException("The channel \"" + row.name + "\" is used twice.");
            }
        }
    }
}
