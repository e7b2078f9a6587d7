package org.ihp.msfa.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.Dictionary;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/**
 * Makes the {@code .target} settings of a component safe. Declarative Services takes each as a filter, and a bad one
 * keeps the component and its siblings from ever starting again. A bundle with such settings applies this from a
 * {@code ConfigurationPlugin} that its activator registers, so stored values are mended too.
 */
public final class TargetSettings {
    /** A target that matches nothing. */
    public static final String NONE = "(kura.service.pid=changeme)";

    /** Added to the key of a target that was mended, for the value as it was given. */
    public static final String AS_GIVEN = ".given";

    private static final int LONGEST_FILTER = 1000;

    private final Map<String, Set<String>> targets;

    /** @param targets for each pid or factory pid, the keys of the targets that people may set */
    public TargetSettings(Map<String, Set<String>> targets) {
        this.targets = Map.copyOf(targets);
    }

    /** Leaves the settings of other components alone. */
    public void mend(Dictionary<String, Object> settings) {
        Object pid = settings.get("service.factoryPid");
        Set<String> open = targets.get(String.valueOf(pid == null ? settings.get("service.pid") : pid));
        if (open == null) {
            return;
        }
        for (String key : Collections.list(settings.keys())) {
            if (open.contains(key)) {
                mendTarget(settings, key);
            } else if (key.matches("(?i).*\\.target|(?!(in|out)put\\.).*\\.cardinality\\.minimum")) {
                // Kura passes on any key, and these would make the component wait for a service that never comes.
                settings.remove(key);
            }
        }
    }

    /** A filter as it is, and anything else as the name of a service, since Kapua's form has no list to pick from. */
    public static String filterOf(String target) {
        String text = target.strip();
        if (text.isEmpty()) {
            return NONE;
        }
        return isFilter(text) ? text : "(kura.service.pid=" + text.replaceAll("[\\\\*()]", "\\\\$0") + ")";
    }

    public static boolean isFilter(String text) {
        try {
            return text.length() <= LONGEST_FILTER && FrameworkUtil.createFilter(text) != null;
        } catch (InvalidSyntaxException e) {
            return false;
        }
    }

    private static void mendTarget(Dictionary<String, Object> settings, String key) {
        Object value = settings.get(key);
        String given = value instanceof Object[] several
                ? Arrays.stream(several).map(String::valueOf).collect(Collectors.joining(","))
                : String.valueOf(value);
        String filter = filterOf(given);
        if (!filter.equals(value)) {
            settings.put(key, filter);
            settings.put(key + AS_GIVEN, given);
        }
    }
}
