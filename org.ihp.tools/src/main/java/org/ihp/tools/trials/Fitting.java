package org.ihp.tools.trials;

import java.util.HashSet;
import java.util.Set;
import org.ihp.msfa.api.Role;
import org.ihp.tools.simulator.site.Site;

/** The channels that a site is fitted with. With on/off channels, an inverter site has a power meter too. */
enum Fitting {
    FULL("on/off and outdoor", Set.of(Role.UNIT, Role.OUTDOOR)),
    NO_OUTDOOR("on/off", Set.of(Role.UNIT)),
    THERMOMETERS("two thermometers", Set.of());

    private final String words;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<Role> roles;

    Fitting(String words, Set<Role> roles) {
        this.words = words;
        this.roles = roles;
    }

    String words() {
        return words;
    }

    Set<Role> roles(Site site) {
        Set<Role> all = new HashSet<>(roles);
        if (site.machines().inverter() && roles.contains(Role.UNIT)) {
            all.add(Role.POWER);
        }
        return all;
    }
}
