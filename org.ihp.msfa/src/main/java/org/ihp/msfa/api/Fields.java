package org.ihp.msfa.api;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Values under their public names, as {@code ihp}, remote requests and the page give them. Each map is new, ordered
 * and the caller's to add to. It holds strings, finite numbers, booleans, nulls, lists and maps; times are ISO 8601 in
 * UTC.
 */
public final class Fields {
    private Fields() {}

    /** The public name of any constant of this package, such as {@code real-fault}. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Map<String, @Nullable Object> of(HealthEvent event) {
        return new Builder()
                .put("id", event.id())
                .put("kind", event.kind())
                .put("raised", event.raised())
                .put("cleared", event.cleared())
                .put("unit", event.unit())
                .put("summary", event.summary())
                .put("began", event.began())
                .put("channel", event.channel())
                .put("revision", event.revision())
                .put("acknowledged", event.acknowledged())
                .put("shelved_until", event.shelvedUntil())
                .put("verdict", event.verdict())
                .putEach("steps", event.steps(), Fields::step)
                .put("cause", event.cause())
                .put("recovering", event.recovering())
                .fields;
    }

    public static Map<String, @Nullable Object> of(Assessment assessment) {
        Builder fields = new Builder().put("timestamp", assessment.time()).put("pattern", assessment.pattern());
        for (Index index : Index.values()) {
            fields.put("bip_" + index.key(), assessment.bip(index));
        }
        for (Index index : Index.values()) {
            fields.put("score_" + index.key(), assessment.score(index));
        }
        return fields.put("status", assessment.status()).fields;
    }

    /** Values and unit states (true, false or null) in the layout's order, then the assessment's fields if it has one. */
    public static Map<String, @Nullable Object> of(Sample sample) {
        Builder fields = new Builder()
                .put("timestamp", sample.time())
                .putEach("values", sample.reading().values(), value -> value)
                .putEach("units", sample.reading().units(), Fields::onOff);
        OptionalValues optional = sample.reading().optional();
        for (Role role : Role.OPTIONAL) {
            if (optional.has(role)) {
                fields.put(role.key(), role == Role.MODE ? optional.mode() : Double.valueOf(optional.number(role)));
            }
        }
        Assessment assessment = sample.assessment();
        if (assessment != null) {
            fields.put("model_version", sample.modelVersion()).fields.putAll(of(assessment));
        }
        if (!sample.gauges().isEmpty()) {
            fields.putEach("gauges", sample.gauges(), Fields::of);
        }
        return fields.fields;
    }

    public static Map<String, @Nullable Object> of(HistoryPage page) {
        return new Builder()
                .put("layout", of(page.layout()))
                .putEach("samples", page.samples(), Fields::of)
                .put("next", page.next())
                .fields;
    }

    public static Map<String, @Nullable Object> of(Gauge gauge) {
        return new Builder()
                .put("timestamp", gauge.time())
                .put("quantity", gauge.quantity())
                .put("unit", gauge.unit())
                .put("value", gauge.value())
                .put("normal", gauge.normal())
                .put("low", gauge.low())
                .put("high", gauge.high())
                .fields;
    }

    public static Map<String, @Nullable Object> of(PlantLayout layout) {
        return new Builder()
                .put("channels", layout.channels())
                .put("units", layout.units())
                .put("interval_seconds", layout.interval().toMillis() / 1000.0)
                .put("heating", layout.heating())
                .put("optional", optionalNames(layout))
                .fields;
    }

    public static Map<String, @Nullable Object> of(Period period) {
        return new Builder().put("from", period.from()).put("to", period.to()).fields;
    }

    public static Map<String, @Nullable Object> of(PatternShape pattern) {
        return new Builder()
                .put("number", pattern.number())
                .put("name", pattern.name())
                .put("share", pattern.share())
                .put("slow_features", pattern.slowFeatures())
                .put("trajectory", pattern.trajectory())
                .fields;
    }

    public static Map<String, @Nullable Object> of(Provenance provenance) {
        return new Builder()
                .put("version", provenance.version())
                .put("parent", provenance.parent())
                .put("origin", provenance.origin())
                .put("data", of(provenance.data()))
                .put("samples", provenance.samples())
                .put("settings", provenance.settings())
                .put("pattern_choice", provenance.patternChoice())
                .putEach("confirmed", provenance.confirmed(), Fields::of)
                .put("warnings", provenance.warnings())
                .put("provisional", provenance.provisional())
                .fields;
    }

    public static Map<String, @Nullable Object> of(ConfirmationPreview preview) {
        return new Builder()
                .put("period", of(preview.period()))
                .put("samples", preview.samples())
                .put("unfamiliar_share", preview.unfamiliarShare())
                .put("changes", preview.changes())
                .put("objection", preview.objection())
                .fields;
    }

    public static Map<String, @Nullable Object> of(Job job) {
        return new Builder()
                .put("id", job.id())
                .put("kind", job.kind())
                .put("state", job.state())
                .put("progress", job.progress())
                .put("message", job.message())
                .put("by", job.by())
                .put("requested", job.requested())
                .put("finished", job.finished())
                .put("model_version", job.modelVersion())
                .fields;
    }

    public static Map<String, @Nullable Object> of(ModelVersion version) {
        return new Builder()
                .put("version", version.number())
                .put("active", version.active())
                .put("made", version.made().time())
                .put("by", version.made().by())
                .put("why", version.made().why())
                .put("package", version.packageName())
                .put("layout", of(version.layout()))
                .put("patterns", version.patterns())
                .put("provenance", of(version.provenance()))
                .putEach("uses", version.uses(), Fields::use)
                .fields;
    }

    public static Map<String, @Nullable Object> of(PlantStatus status) {
        Sample latest = status.latest();
        HealthReport health = status.health();
        return new Builder()
                .put("plant", status.plant())
                .put("name", status.name())
                .put("time", status.time())
                .put("phase", status.phase())
                .put("condition", status.condition())
                .put("since", status.since())
                .put("summary", status.summary())
                .put("progress", status.progress())
                .put("layout", of(status.layout()))
                .put("model_version", status.modelVersion())
                .put("latest", latest == null ? null : of(latest))
                .put("last_data", status.lastData())
                .putEach("open_events", status.openEvents(), Fields::of)
                .putEach("problems", status.problems(), Fields::problem)
                .put("health", health == null ? null : HealthFields.of(health))
                .put("provisional", status.provisional())
                .fields;
    }

    private static Map<String, String> optionalNames(PlantLayout layout) {
        Map<String, String> names = new LinkedHashMap<>();
        layout.optional().forEach((role, name) -> names.put(role.key(), name));
        return names;
    }

    private static Object step(HealthEvent.Step step) {
        return new Builder()
                .put("time", step.time())
                .put("action", step.action())
                .put("by", step.by())
                .put("note", step.note())
                .fields;
    }

    private static Object use(ModelVersion.Use use) {
        return new Builder().put("time", use.time()).put("by", use.by()).put("why", use.why()).fields;
    }

    private static Object problem(PlantStatus.Problem problem) {
        return new Builder().put("topic", problem.topic()).put("message", problem.message()).fields;
    }

    private static @Nullable Object onOff(UnitState state) {
        return state == UnitState.UNKNOWN ? null : Boolean.valueOf(state == UnitState.ON);
    }

    interface Mapping<T> {
        @Nullable
        Object apply(T item);
    }

    static final class Builder {
        final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

        Builder put(String name, @Nullable Object value) {
            fields.put(name, plain(value));
            return this;
        }

        <T> Builder putEach(String name, List<T> items, Mapping<T> mapping) {
            List<@Nullable Object> mapped = new ArrayList<>(items.size());
            for (T item : items) {
                mapped.add(plain(mapping.apply(item)));
            }
            return put(name, mapped);
        }

        private static @Nullable Object plain(@Nullable Object value) {
            if (value instanceof Enum<?> constant) {
                return key(constant);
            }
            if (value instanceof Double number && !Double.isFinite(number)) {
                return null;
            }
            return value instanceof Instant ? value.toString() : value;
        }
    }
}
