package org.ihp.msfa.service.settings;

import java.time.Duration;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ihp.msfa.api.OnOff;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.TargetSettings;
import org.ihp.msfa.model.ModelLimits;
import org.ihp.msfa.model.TrainingException;
import org.ihp.msfa.model.TrainingSettings;
import org.jspecify.annotations.Nullable;

/**
 * Settings that have been checked.
 *
 * @param form what they were read from
 * @param name empty if none was given
 * @param assetFilter null if no asset is chosen
 */
public record MonitorSettings(
        FormValues form,
        String name,
        @Nullable String assetFilter,
        PlantLayout layout,
        OnOff onOff,
        int trainingReadings,
        int validationReadings,
        int retentionDays,
        TrainingSettings training,
        boolean confirmsByItself,
        Wishes wishes) {
    public static final String ASSET = "Asset.target";
    public static final String CONFIRM_EVENT = "confirm.event";
    public static final String CONFIRM_FORCE = "confirm.force";
    public static final String MODEL_VERSION = "model.version";
    public static final String RETENTION = "retention.days";

    /** What one training or confirmation may hold: with two thermometers, 15 months of minutes. */
    private static final int MOST_VALUES = 1_320_000;

    private static final int MOST_VALUES_A_DAY = 200_000;
    private static final int MOST_UNITS = 32;
    private static final int DAY_SECONDS = 86_400;

    /**
     * The fields that ask for something to be done.
     *
     * @param confirmEvent empty for none
     * @param modelVersion 0 for none
     */
    public record Wishes(String confirmEvent, boolean force, int modelVersion) {}

    /** @throws RefusedException that names the first bad value */
    public static MonitorSettings parse(Map<String, ?> properties) {
        FormValues form = FormValues.of(properties);
        PlantLayout layout = layout(form);
        double perDay = (double) DAY_SECONDS / layout.interval().toSeconds();
        double trainingDays = form.number("training.days");
        double validationDays = form.number("validation.days");
        int retention = form.integer(RETENTION);
        if (retention < trainingDays + validationDays) {
            throw form.invalid(RETENTION, "at least training.days and validation.days together");
        }
        if (perDay * layout.channels().size() > MOST_VALUES_A_DAY
                || (trainingDays + validationDays) * perDay > mostReadings(layout)) {
            throw new RefusedException("That is too many readings: the limits are "
                    + MOST_VALUES_A_DAY / layout.channels().size() + " a day and " + mostReadings(layout)
                    + " to learn from. Raise interval.seconds, or lower training.days and validation.days.");
        }
        return new MonitorSettings(
                form,
                form.name("name"),
                assetFilter(form),
                layout,
                new OnOff(form.names("unit.on.values", MOST_UNITS)),
                (int) Math.max(1, Math.round(trainingDays * perDay)),
                (int) Math.max(1, Math.round(validationDays * perDay)),
                retention,
                training(form, layout),
                form.flag("confirm.automatic"),
                new Wishes(form.name(CONFIRM_EVENT), form.flag(CONFIRM_FORCE), form.integer(MODEL_VERSION)));
    }

    /** Settings that were good when they were stored; the defaults if they no longer are. */
    public static MonitorSettings lastGood(Map<String, String> stored) {
        try {
            return parse(stored);
        } catch (RefusedException e) {
            return parse(Map.of());
        }
    }

    public int readingsToLearn() {
        return trainingReadings + validationReadings;
    }

    public Duration timeToLearn() {
        return layout.interval().multipliedBy(readingsToLearn());
    }

    public int mostReadings() {
        return mostReadings(layout);
    }

    private static int mostReadings(PlantLayout layout) {
        return MOST_VALUES / layout.channels().size();
    }

    private static PlantLayout layout(FormValues form) {
        List<String> others = form.names("other.channels", ModelLimits.MAX_CHANNELS);
        Map<Role, String> optional = new EnumMap<>(Role.class);
        for (Role role : Role.OPTIONAL) {
            String key = role.key() + ".channel";
            if (!form.name(key).isEmpty()) {
                if (!others.isEmpty()) {
                    throw form.invalid(key, "empty when other.channels is set");
                }
                optional.put(role, form.name(key));
            }
        }
        List<String> channels =
                others.isEmpty() ? List.of(form.name("inlet.channel"), form.name("outlet.channel")) : others;
        List<String> units = form.names("unit.channels", MOST_UNITS);
        // A unit's state may also serve as its mode, and its power as its state.
        requireDistinct(Stream.concat(channels.stream(), units.stream()));
        requireDistinct(Stream.concat(channels.stream(), optional.values().stream()));
        return new PlantLayout(
                channels, units, Duration.ofSeconds(form.integer("interval.seconds")), others.isEmpty(), optional);
    }

    private static void requireDistinct(Stream<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names.toList()) {
            if (!seen.add(name)) {
                throw new RefusedException("The channel \"" + name + "\" is named twice.");
            }
        }
    }

    private static TrainingSettings training(FormValues form, PlantLayout layout) {
        int lag = form.integer("lag");
        int patterns = form.integer("patterns");
        try {
            ModelLimits.check(layout.channels().size(), Math.max(1, lag), Math.max(1, patterns));
        } catch (TrainingException e) {
            throw new RefusedException(String.valueOf(e.getMessage()), e);
        }
        TrainingSettings training = TrainingSettings.defaults();
        training = lag == 0 ? training : training.withLag(lag);
        training = patterns == 0 ? training : training.withPatterns(patterns);
        return form.choice("limits").equals("paper") ? training.withLimits(TrainingSettings.Limits.PAPER) : training;
    }

    private static @Nullable String assetFilter(FormValues form) {
        String target = form.name(ASSET);
        if (target.startsWith("(") && !TargetSettings.isFilter(target)) {
            throw form.invalid(ASSET, "an asset's name, or a filter such as (kura.service.pid=plant-asset)");
        }
        return target.equals(TargetSettings.NONE) ? null : TargetSettings.filterOf(target);
    }
}
