package org.ihp.msfa.service;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Dictionary;
import java.util.function.Consumer;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.service.commands.ModelPackage;
import org.ihp.msfa.store.ModelFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.util.tracker.BundleTracker;

/** Notices the bundles that {@code ihp package} makes. */
final class ModelBundles extends BundleTracker<ModelPackage> {
    private final Consumer<ModelPackage> offered;

    ModelBundles(BundleContext context, Consumer<ModelPackage> offered) {
        super(context, Bundle.ACTIVE, null);
        this.offered = offered;
    }

    @Override
    public @Nullable ModelPackage addingBundle(Bundle bundle, @Nullable BundleEvent event) {
        Dictionary<String, String> headers = bundle.getHeaders("");
        String entry = headers.get(ModelFile.BUNDLE_HEADER);
        if (entry == null) {
            return null;
        }
        String plant = headers.get(ModelFile.PLANT_HEADER);
        String name = bundle.getSymbolicName() + " " + bundle.getVersion();
        ModelPackage offer = new ModelPackage(
                name.substring(0, Math.min(name.length(), ChangeRequest.MAX_NAME_LENGTH)),
                plant,
                () -> read(bundle, entry));
        offered.accept(offer);
        return offer;
    }

    private static byte[] read(Bundle bundle, String entry) {
        try {
            URL file = bundle.getEntry(entry);
            if (file == null) {
                throw new RefusedException("It holds no model file.");
            }
            try (InputStream in = file.openStream()) {
                return in.readNBytes(ModelFile.MOST_BYTES + 1);
            }
        } catch (IOException | IllegalStateException e) {
            throw new RefusedException("Its model file cannot be read: " + e.getMessage(), e);
        }
    }
}
