package org.ihp.msfa.service.jobs;

import java.io.IOException;
import java.io.InputStream;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.store.ModelFile;
import org.ihp.msfa.store.transfer.IncomingFile;

/** Puts a model file that a person has sent to use. */
final class InstallJob {
    /** Stands where a packaged model has its package's name. */
    private static final String SOURCE = "upload";

    private InstallJob() {}

    static Completion run(IncomingFile file, ChangeRequest request) throws IOException {
        PlantModel model;
        try (InputStream in = file.open()) {
            model = ModelFile.decode(in.readNBytes(ModelFile.MOST_BYTES + 1));
        }
        return state -> {
            PlantModel adopted =
                    state.adopt(model, SOURCE, request.by(), request.why().isEmpty() ? "uploaded" : request.why());
            state.jobs().cancelLearning("A model was uploaded instead.", state.now());
            return Completion.done(
                    "The uploaded model is in use as version "
                            + adopted.provenance().version() + ".",
                    adopted);
        };
    }
}
