package org.ihp.msfa.service.plant;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ihp.msfa.api.ModelVersion;
import org.ihp.msfa.api.NotFoundException;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantStatus.Topic;
import org.ihp.msfa.api.Provenance;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.store.ModelFile;
import org.ihp.msfa.store.ModelShelf;
import org.jspecify.annotations.Nullable;

/** A plant's model versions, and which of them is in use. */
public final class Models {
    private static final int MOST_VERSIONS = 30;
    private static final int MOST_USES = 20;

    private final ModelShelf shelf;
    private final NavigableMap<Integer, ModelVersion> versions = new TreeMap<>();

    Models(ModelShelf shelf, List<ModelVersion> saved) {
        this.shelf = shelf;
        saved.forEach(version -> versions.put(version.number(), version));
    }

    /** Lists the files that a damaged ledger has lost, and puts the newest to use if none is. */
    public void adoptUnlisted(Instant now) {
        boolean noneInUse = active() == null;
        for (int number : shelf.versions()) {
            if (!versions.containsKey(number)) {
                try {
                    versions.put(
                            number,
                            describe(
                                    number,
                                    ModelFile.decode(shelf.bytes(number)),
                                    null,
                                    List.of(new ModelVersion.Use(now, "", "found on disk"))));
                } catch (RefusedException damaged) {
                    // It stays unlisted, as if it had never been written.
                }
            }
        }
        if (noneInUse && !versions.isEmpty()) {
            mark(versions.lastKey(), null);
        }
    }

    /** Oldest first. */
    public List<ModelVersion> all() {
        return List.copyOf(versions.values());
    }

    public @Nullable ModelVersion active() {
        return versions.values().stream()
                .filter(ModelVersion::active)
                .findFirst()
                .orElse(null);
    }

    public ModelVersion get(int number) {
        ModelVersion version = versions.get(number);
        if (version == null) {
            throw new NotFoundException("There is no model version " + number
                    + (versions.isEmpty() ? "." : "; there are " + versions.keySet() + "."));
        }
        return version;
    }

    /** The days that the version in use was first trained on, as far as that is still known, and those confirmed since. */
    public List<Period> learntAsHealthy() {
        ModelVersion version = active();
        if (version == null) {
            return List.of();
        }
        List<Period> periods = new ArrayList<>(version.provenance().confirmed());
        while (version != null && version.provenance().origin() != Provenance.Origin.TRAINED) {
            Integer parent = version.provenance().parent();
            // A packaged model's parent is its maker's number, not this plant's.
            version = parent == null || parent >= version.number() || version.packageName() != null
                    ? null
                    : versions.get(parent);
        }
        if (version == null) {
            return List.of();
        }
        periods.add(version.provenance().data());
        return periods;
    }

    public byte[] bytes(int number) {
        return shelf.bytes(get(number).number());
    }

    /** The model under this plant's own number, whatever its maker gave it. */
    public PlantModel load(int number) {
        return ModelFile.decode(bytes(number)).withVersion(number);
    }

    /** Gives the model the next number and puts it to use. A packaged one is stored as it came. */
    public PlantModel add(PlantModel model, @Nullable String packageName, ModelVersion.Use use) {
        int number = 1
                + Stream.concat(versions.keySet().stream(), shelf.versions().stream())
                        .max(Integer::compare)
                        .orElse(0);
        PlantModel stored = packageName == null ? model.withVersion(number) : model;
        shelf.put(number, ModelFile.encode(stored));
        versions.put(number, describe(number, stored, packageName, List.of()));
        mark(number, use);
        dropSurplus();
        return model.withVersion(number);
    }

    /** Replaces all versions by those of a backup. */
    void restore(List<ModelVersion> listed, Map<Integer, byte[]> files) {
        versions.keySet().forEach(shelf::discard);
        versions.clear();
        for (ModelVersion version : listed) {
            shelf.put(version.number(), requireNonNull(files.get(version.number())));
            versions.put(version.number(), version);
        }
    }

    /** The chosen version or, if it is damaged or does not fit, the newest other one that will do. Problems says which. */
    @Nullable
    PlantModel usable(PlantLayout layout, Problems problems, Instant now) {
        ModelVersion chosen = active();
        problems.set(Topic.MODEL, null);
        if (chosen == null) {
            return null;
        }
        String trouble;
        try {
            PlantModel model = load(chosen.number());
            model.requireFit(layout);
            return model;
        } catch (RefusedException e) {
            trouble = "Model version " + chosen.number() + " cannot be used. " + e.getMessage();
        }
        for (ModelVersion other : List.copyOf(versions.descendingMap().values())) {
            try {
                if (other.layout().fits(layout)) {
                    PlantModel model = load(other.number());
                    mark(
                            other.number(),
                            new ModelVersion.Use(now, "", "version " + chosen.number() + " could not be used"));
                    problems.set(
                            Topic.MODEL,
                            trouble + " Version " + other.number() + ", the last whole one that fits, is in use.");
                    return model;
                }
            } catch (RefusedException damaged) {
                // An older one may be whole.
            }
        }
        problems.set(Topic.MODEL, trouble + " The plant is being learnt anew.");
        return null;
    }

    /** Makes a version the one in use. */
    public void mark(int number, ModelVersion.@Nullable Use use) {
        versions.replaceAll((key, version) -> {
            List<ModelVersion.Use> uses = new ArrayList<>(version.uses());
            if (key == number && use != null) {
                uses.add(use);
            }
            if (uses.size() > MOST_USES) {
                uses.remove(1);
            }
            return new ModelVersion(
                    key,
                    key == number,
                    version.packageName(),
                    version.layout(),
                    version.patterns(),
                    version.provenance(),
                    uses);
        });
    }

    /** Refinements go first, since nobody chose them. */
    private void dropSurplus() {
        if (versions.size() > MOST_VERSIONS) {
            versions.values().stream()
                    .filter(version -> !version.active())
                    .min(Comparator.comparing(version -> version.provenance().origin() != Provenance.Origin.REFINED))
                    .ifPresent(oldest -> {
                        versions.remove(oldest.number());
                        shelf.discard(oldest.number());
                    });
        }
    }

    private static ModelVersion describe(
            int number, PlantModel model, @Nullable String packageName, List<ModelVersion.Use> uses) {
        return new ModelVersion(
                number, false, packageName, model.layout(), model.msfa().patternCount(), model.provenance(), uses);
    }
}
