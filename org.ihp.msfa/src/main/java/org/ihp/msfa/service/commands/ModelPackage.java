package org.ihp.msfa.service.commands;

import java.time.Instant;
import java.util.function.Supplier;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Job;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.service.plant.Audit;
import org.ihp.msfa.service.plant.PlantState;
import org.ihp.msfa.store.ModelFile;
import org.ihp.msfa.store.disk.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * A model that came in a bundle.
 *
 * @param name the bundle's name and version
 * @param plant the pid that it is meant for, or null for every plant
 * @param content gives the model file, or refuses
 */
public record ModelPackage(String name, @Nullable String plant, Supplier<byte[]> content) {
    /** A package is acted on once, however often Kura installs it. */
    public void installIn(PlantState state) {
        if ((plant != null && !plant.equals(state.id())) || !state.handled().isNewPackage(identity())) {
            return;
        }
        ChangeRequest request = new ChangeRequest("package", "installed from " + name);
        Instant now = state.now();
        try {
            int version = state.adopt(ModelFile.decode(content.get()), name, request.by(), request.why())
                    .provenance()
                    .version();
            state.jobs().cancelLearning("The model package " + name + " was installed instead.", now);
            state.problems().set(PlantStatus.Topic.PACKAGE, null);
            state.jobs()
                    .addFinished(
                            Job.Kind.INSTALL_MODEL,
                            Job.State.DONE,
                            "The model package " + name + " is in use as version " + version + ".",
                            request,
                            now,
                            version);
            Audit.success(state.id(), "install model", request);
        } catch (RefusedException e) {
            String message = "The model package " + name + " was rejected, and nothing has changed. " + e.getMessage();
            state.problems().set(PlantStatus.Topic.PACKAGE, message);
            state.jobs().addFinished(Job.Kind.INSTALL_MODEL, Job.State.FAILED, message, request, now, null);
            Audit.failure(state.id(), "install model", request, e);
        }
    }

    private String identity() {
        try {
            return name + " " + Sha256.hex(content.get());
        } catch (RefusedException unreadable) {
            return name;
        }
    }
}
