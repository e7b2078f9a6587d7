package org.ihp.tools.fleet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.jar.Attributes;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.io.Failures;

/**
 * What a gateway must be told about a deployment package.
 *
 * @param sha256 in hex; Kura refuses a download that differs
 */
record PackageFile(String name, String version, String sha256) {
    static PackageFile read(Path file) {
        try (JarInputStream jar = new JarInputStream(Files.newInputStream(file))) {
            Manifest manifest = jar.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String name = headers.getValue("DeploymentPackage-SymbolicName");
            String version = headers.getValue("DeploymentPackage-Version");
            if (name == null || version == null) {
                throw new RefusedException(
                        file + " is not a deployment package. Make one from a model with 'ihp package'.");
            }
            return new PackageFile(name, version, sha256(file));
        } catch (IOException e) {
            throw Failures.cannotRead(file, e);
        }
    }

    /** Whether a monitor means this package by the name that it gives. */
    boolean isCalled(String given) {
        return given.equals(name + " " + version);
    }

    private static String sha256(Path file) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
