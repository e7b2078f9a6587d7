package org.ihp.tools.fleet.rollout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.store.ModelFile;
import org.ihp.msfa.store.disk.Sha256;
import org.ihp.tools.io.Failures;
import org.jspecify.annotations.Nullable;

/** A deployment package, and the model in it if it has one. */
public final class PackageFile {
    private final Path file;
    private final String name;
    private final String version;
    private byte[] model = new byte[0];
    private @Nullable String plant;

    private PackageFile(Path file, String name, String version) {
        this.file = file;
        this.name = name;
        this.version = version;
    }

    public static PackageFile read(Path file) {
        try (JarInputStream jar = new JarInputStream(Files.newInputStream(file))) {
            String name = headers(jar).getValue("DeploymentPackage-SymbolicName");
            String version = headers(jar).getValue("DeploymentPackage-Version");
            if (name == null || version == null) {
                throw new RefusedException(
                        file + " is not a deployment package. Make one from a model with 'ihp package'.");
            }
            PackageFile dp = new PackageFile(file, name, version);
            if (jar.getNextEntry() != null) {
                dp.takeModel(new JarInputStream(jar));
            }
            if (jar.getNextEntry() != null) {
                // 'ihp package' writes one bundle. A package with more has to be installed whole.
                dp.model = new byte[0];
            }
            return dp;
        } catch (IOException e) {
            throw Failures.cannotRead(file, e);
        }
    }

    /** Whether it holds a model and nothing else. */
    public boolean isModel() {
        return model.length > 0;
    }

    String name() {
        return name;
    }

    String version() {
        return version;
    }

    /** What a monitor calls it. */
    String label() {
        return name + " " + version;
    }

    byte[] model() {
        return model;
    }

    boolean isFor(String monitor) {
        return plant == null || plant.equals(monitor);
    }

    /** In hex; Kura refuses a download that differs. */
    String sha256() {
        try {
            return Sha256.hex(Files.readAllBytes(file));
        } catch (IOException e) {
            throw Failures.cannotRead(file, e);
        }
    }

    private void takeModel(JarInputStream bundle) throws IOException {
        String wanted = headers(bundle).getValue(ModelFile.BUNDLE_HEADER);
        plant = headers(bundle).getValue(ModelFile.PLANT_HEADER);
        for (ZipEntry entry = bundle.getNextEntry(); entry != null && wanted != null; entry = bundle.getNextEntry()) {
            if (entry.getName().equals(wanted)) {
                // One byte too many is enough for the monitor to refuse it.
                model = bundle.readNBytes(ModelFile.MOST_BYTES + 1);
            }
        }
    }

    private static Attributes headers(JarInputStream jar) {
        Manifest manifest = jar.getManifest();
        return manifest == null ? new Attributes() : manifest.getMainAttributes();
    }
}
