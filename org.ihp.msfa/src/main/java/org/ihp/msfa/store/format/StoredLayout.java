package org.ihp.msfa.store.format;

import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Role;
import org.jspecify.annotations.Nullable;

/**
 * A {@link PlantLayout} as it is stored.
 *
 * @param optional channel names by their role's key; absent if there are none, as always in format 1
 */
public record StoredLayout(
        List<String> channels,
        List<String> units,
        Duration interval,
        boolean heating,
        @Nullable Map<String, String> optional) {
    public static StoredLayout of(PlantLayout layout) {
        Map<String, String> names = new LinkedHashMap<>();
        layout.optional().forEach((role, name) -> names.put(role.key(), name));
        return new StoredLayout(
                layout.channels(), layout.units(), layout.interval(), layout.heating(), names.isEmpty() ? null : names);
    }

    public PlantLayout toLayout() {
        Map<Role, String> names = new EnumMap<>(Role.class);
        if (optional != null) {
            optional.forEach((key, name) -> names.put(Role.valueOf(key.toUpperCase(Locale.ROOT)), name));
        }
        return new PlantLayout(channels, units, interval, heating, names);
    }
}
