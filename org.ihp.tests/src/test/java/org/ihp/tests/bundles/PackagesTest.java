package org.ihp.tests.bundles;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.ar.ArArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

class PackagesTest {
    private static final List<String> KURAS = List.of("5.5", "5.6", "6");

    /** The only packages that may be embedded, and the name under which a notice must credit each. */
    private static final Map<String, String> LIBRARIES = Map.of(
            "com.fazecast.",
            "jSerialComm",
            "org.ejml.",
            "EJML",
            "org.jspecify.",
            "JSpecify",
            "pabeles.",
            "EJML",
            "org.apache.commons.statistics.",
            "Commons Statistics",
            "org.apache.commons.numbers.",
            "Commons Numbers",
            "org.apache.commons.rng.",
            "Commons RNG");

    private final BuiltJar dp = BuiltJar.deploymentPackage();

    @Test
    void theDpStartsWithItsManifestAndIsAtMostFourMegabytes() throws IOException {
        assertThat(dp.files().keySet()).first().isEqualTo(BuiltJar.MANIFEST);
        assertThat(dp.header("DeploymentPackage-SymbolicName")).isEqualTo("org.ihp.health");
        assertThat(Files.size(BuiltJar.packageFile(".dp"))).isLessThanOrEqualTo(4_000_000);
        assertThat(dp.bundles())
                .extracting(BuiltJar::name)
                .containsExactlyInAnyOrder(
                        "org.ihp.driver.plc", "org.ihp.msfa", "org.ihp.health.publisher", BuiltJar.CONSOLE);
        assertThat(dp.files()).hasSize(5);
    }

    @ParameterizedTest
    @MethodSource("org.ihp.tests.bundles.BuiltJar#shippedBundles")
    void theDpDescribesEachBundleAsItDescribesItself(BuiltJar bundle) {
        Attributes section = dp.manifest().getAttributes(bundle.path());

        assertThat(section.getValue("Bundle-SymbolicName")).isEqualTo(bundle.name());
        assertThat(section.getValue("Bundle-Version"))
                .isEqualTo(bundle.header("Bundle-Version"))
                .isEqualTo(dp.header("DeploymentPackage-Version"))
                .matches("\\d+\\.\\d+\\.\\d+\\.\\d{14}");
    }

    @ParameterizedTest
    @MethodSource("org.ihp.tests.bundles.BuiltJar#shippedBundles")
    void aBundleHoldsOnlyOurCodeAndCreditedLibraries(BuiltJar bundle) {
        List<String> foreign = bundle.classNames().stream()
                .filter(name -> !name.startsWith(bundle.name() + ".") && !name.startsWith("org.ihp.msfa.store.disk."))
                .toList();

        assertThat(foreign).allMatch(name -> LIBRARIES.keySet().stream().anyMatch(name::startsWith));
        LIBRARIES.forEach((prefix, library) -> {
            if (foreign.stream().anyMatch(name -> name.startsWith(prefix))) {
                assertThat(licences(bundle)).contains(library, "TERMS AND CONDITIONS FOR USE");
            }
        });
        if (!bundle.names("(?i).*uplot.*\\.js").isEmpty()) {
            assertThat(licences(bundle)).contains("uPlot", "Permission is hereby granted");
        }
        assertThat(bundle.names(".*\\.jar")).isEmpty();
    }

    private static String licences(BuiltJar bundle) {
        return bundle.names("(?i).*licen[cs]e.*").stream()
                .map(name -> new String(bundle.files().get(name), UTF_8))
                .collect(Collectors.joining());
    }

    @Test
    void onlyTheMonitorsApiIsExportedSoNothingNeedsThePage() {
        assertThat(dp.bundles())
                .flatMap(bundle -> bundle.clauses("Export-Package").keySet())
                .containsExactly("org.ihp.msfa.api");
        assertThat(dp.bundles())
                .allMatch(bundle -> bundle.header("Require-Bundle").isEmpty());
    }

    @ParameterizedTest
    @MethodSource("org.ihp.tests.bundles.BuiltJar#shippedBundles")
    void importsSpanKura55To6(BuiltJar bundle) throws IOException {
        Map<String, List<String>> exports = kuraExports();

        bundle.clauses("Import-Package").forEach((name, attributes) -> {
            if (name.startsWith("org.ihp.") || isInTheJdk(name)) {
                return;
            }
            assertThat(exports).containsKey(name);
            VersionRange range = new VersionRange(attributes.getVersion());
            for (int kura = 0; kura < KURAS.size(); kura++) {
                String version = exports.get(name).get(kura);
                boolean admitted = version.equals("-")
                        ? BuiltJar.isOptional(attributes)
                        : version.equals("?") || range.includes(new Version(version));
                assertThat(admitted)
                        .as("%s %s admits version %s of Kura %s", name, range, version, KURAS.get(kura))
                        .isTrue();
            }
        });
        assertThat(bundle.header("Require-Capability")).contains("(osgi.ee=JavaSE)(version=17)");
    }

    private static boolean isInTheJdk(String name) {
        return ModuleLayer.boot().modules().stream().anyMatch(module -> module.isExported(name));
    }

    private static Map<String, List<String>> kuraExports() throws IOException {
        try (InputStream in = PackagesTest.class.getResourceAsStream("kura-exports.txt")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split(" +")))
                    .collect(Collectors.toMap(row -> row.get(0), row -> row.subList(1, row.size())));
        }
    }

    @Test
    void theDebHoldsTheSameBundles() throws IOException {
        Map<String, byte[]> deb = unpack(new ArArchiveInputStream(Files.newInputStream(BuiltJar.packageFile(".deb"))));
        Map<String, byte[]> installed = untar(deb.get("data.tar.gz"));

        assertThat(new String(untar(deb.get("control.tar.gz")).get("./control"), UTF_8))
                .contains("Version: " + dp.header("DeploymentPackage-Version") + "\n", "kura-core (>= 6.0.0~)");
        assertThat(installed).hasSize(4);
        assertThat(dp.bundles())
                .allSatisfy(bundle -> assertThat(
                                installed.get(bundle.path().replace("bundles/", "./opt/eclipse/kura/plugins/6s/")))
                        .isEqualTo(dp.files().get(bundle.path())));
    }

    private static Map<String, byte[]> untar(byte[] gzipped) throws IOException {
        return unpack(new TarArchiveInputStream(new GZIPInputStream(new ByteArrayInputStream(gzipped))));
    }

    private static Map<String, byte[]> unpack(ArchiveInputStream<?> archive) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        try (archive) {
            for (ArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                if (!entry.isDirectory()) {
                    files.put(entry.getName(), archive.readAllBytes());
                }
            }
        }
        return files;
    }
}
