package org.ihp.tests.kura;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import aQute.bnd.header.Parameters;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.eclipse.kura.KuraException;
import org.ihp.tests.bundles.BuiltJar;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/** Holds {@code cnf/kura-api} and the built bundles against the jars of a real installation. */
@EnabledIfEnvironmentVariable(
        named = "KURA_HOME",
        matches = ".+",
        disabledReason = "KURA_HOME does not name a Kura installation")
class KuraApiTest {
    private static final String ADD_ON = "org.eclipse.kura.protocol.modbus";

    /** The packages that an installation may be without: the add-on's, and those of Kura 5's console. */
    private static final Set<String> OPTIONAL = Set.of(ADD_ON, "org.eclipse.kura.web.api");

    private static final Map<String, List<Version>> EXPORTS = new HashMap<>();
    private static URLClassLoader kura;
    private static URLClassLoader declarations;

    @BeforeAll
    static void readTheInstallation(@TempDir Path unpacked) throws Exception {
        Path home = Path.of(System.getenv("KURA_HOME"));
        List<Path> jars = new ArrayList<>(find(home.resolve("plugins"), ".jar"));
        assertThat(jars).as("the jars in %s/plugins", home).isNotEmpty();
        for (Path addOn : find(home.resolve("packages"), ".dp")) {
            if (addOn.getFileName().toString().contains(ADD_ON)) {
                jars.addAll(unpack(BuiltJar.read(addOn), unpacked));
            }
        }
        for (Path jar : jars) {
            noteExports(jar);
        }
        jars.addAll(0, unpack(BuiltJar.deploymentPackage(), unpacked));
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        kura = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        // The installation supplies the OSGi and servlet types that the declarations mention.
        urls.add(0, apiJar().toUri().toURL());
        declarations = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private static Path apiJar() throws URISyntaxException {
        return Path.of(KuraException.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }

    @AfterAll
    static void close() throws IOException {
        if (kura != null) {
            kura.close();
            declarations.close();
        }
    }

    @TestFactory
    Stream<DynamicTest> everyDeclaredMemberExists() throws Exception {
        List<Class<?>> declared = new ArrayList<>();
        for (String name : BuiltJar.read(apiJar()).classNames()) {
            declared.add(declarations.loadClass(name));
        }
        assertThat(declared).isNotEmpty();
        return declared.stream()
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .map(type -> dynamicTest(type.getName(), () -> {
                    assumeInstalled(type.getPackageName());
                    assertThat(Declarations.missing(type, kura.loadClass(type.getName())))
                            .as("what the real %s lacks", type)
                            .isEmpty();
                }));
    }

    /** The declarations leave out what we never call, so the compiler cannot know what an implementation needs. */
    @ParameterizedTest
    @MethodSource("org.ihp.tests.bundles.BuiltJar#shippedBundles")
    void ourClassesImplementAllOfTheRealInterfaces(BuiltJar bundle) throws ClassNotFoundException {
        for (String name : bundle.classNames()) {
            if (name.startsWith("org.ihp.")
                    && !isForTheOtherConsole(bundle, name)
                    && !Modifier.isAbstract(kura.loadClass(name).getModifiers())) {
                assertThat(kura.loadClass(name).getMethods())
                        .as(name)
                        .noneMatch(method -> Modifier.isAbstract(method.getModifiers()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.ihp.tests.bundles.BuiltJar#shippedBundles")
    void everyImportIsExportedWithinItsRange(BuiltJar bundle) {
        Parameters imports = bundle.clauses("Import-Package");
        imports.forEach((name, attributes) -> {
            boolean needed = EXPORTS.containsKey(name) || !BuiltJar.isOptional(attributes);
            if (needed && !name.startsWith("org.ihp.") && attributes.getVersion() != null) {
                VersionRange range = new VersionRange(attributes.getVersion());
                assertThat(EXPORTS.getOrDefault(name, List.of()))
                        .as("%s %s", name, range)
                        .anyMatch(range::includes);
            }
        });
    }

    /** Such a class uses an optional import that this Kura lacks, and is never loaded in it. */
    private static boolean isForTheOtherConsole(BuiltJar bundle, String name) {
        String bytes = new String(bundle.files().get(name.replace('.', '/') + ".class"), StandardCharsets.ISO_8859_1);
        return bundle.clauses("Import-Package").entrySet().stream()
                .filter(imported -> BuiltJar.isOptional(imported.getValue()) && !EXPORTS.containsKey(imported.getKey()))
                .anyMatch(absent -> bytes.contains(absent.getKey().replace('.', '/')));
    }

    private static void assumeInstalled(String name) {
        assumeTrue(EXPORTS.containsKey(name) || !OPTIONAL.contains(name), name + " is not installed in this Kura");
    }

    private static void noteExports(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            if (jar.getManifest() != null) {
                new Parameters(jar.getManifest().getMainAttributes().getValue("Export-Package"))
                        .forEach((name, attributes) -> EXPORTS.computeIfAbsent(
                                        name.replace("~", ""), first -> new ArrayList<>())
                                .add(Version.parseVersion(attributes.getVersion())));
            }
        }
    }

    private static List<Path> unpack(BuiltJar dp, Path folder) throws IOException {
        List<Path> jars = new ArrayList<>();
        for (String name : dp.names(".*\\.jar")) {
            jars.add(Files.write(
                    Files.createTempFile(folder, "bundle", ".jar"), dp.files().get(name)));
        }
        return jars;
    }

    private static List<Path> find(Path folder, String ending) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
