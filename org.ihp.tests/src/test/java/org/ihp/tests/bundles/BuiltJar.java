package org.ihp.tests.bundles;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.header.Attrs;
import aQute.bnd.header.Parameters;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A bundle or deployment package as it was built, with its files in the order in which they are stored. */
public record BuiltJar(String path, Map<String, byte[]> files) {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    public static final Path PACKAGES = ROOT.resolve("deployment-packages");
    public static final String MANIFEST = "META-INF/MANIFEST.MF";
    static final String CONSOLE = "org.ihp.health.console";

    /** The one package with this ending that the build made. */
    public static Path packageFile(String ending) {
        try (Stream<Path> built = Files.list(PACKAGES.resolve("target"))) {
            List<Path> found =
                    built.filter(file -> file.toString().endsWith(ending)).toList();
            assertThat(found).hasSize(1);
            return found.get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static BuiltJar deploymentPackage() {
        return read(packageFile(".dp"));
    }

    public static List<BuiltJar> shippedBundles() {
        return deploymentPackage().bundles();
    }

    public static BuiltJar read(Path file) {
        try {
            return read(file.getFileName().toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static BuiltJar read(String path, byte[] bytes) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new BuiltJar(path, files);
    }

    public List<BuiltJar> bundles() {
        return names(".*\\.jar").stream()
                .map(name -> read(name, files.get(name)))
                .toList();
    }

    public Manifest manifest() {
        try {
            return new Manifest(new ByteArrayInputStream(files.get(MANIFEST)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty if it is absent. */
    public String header(String name) {
        return Objects.requireNonNullElse(manifest().getMainAttributes().getValue(name), "");
    }

    public static boolean isOptional(Attrs imported) {
        return "optional".equals(imported.get("resolution:"));
    }

    public Parameters clauses(String header) {
        return new Parameters(header(header));
    }

    public String name() {
        return header("Bundle-SymbolicName").split(";", 2)[0];
    }

    public List<String> names(String pattern) {
        return files.keySet().stream().filter(name -> name.matches(pattern)).toList();
    }

    public List<String> classNames() {
        return names("[^-]*\\.class").stream()
                .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'))
                .toList();
    }

    /** Our classes that name a type or member, which a class file holds as plain text. */
    List<String> classesMentioning(String text) {
        return names("org/ihp/.*\\.class").stream()
                .filter(name -> new String(files.get(name), ISO_8859_1).contains(text))
                .toList();
    }

    List<Element> components() {
        return clauses("Service-Component").keySet().stream().map(this::xml).toList();
    }

    Element xml(String name) {
        assertThat(files.keySet()).as("the files of %s", this).contains(name);
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(files.get(name)))
                    .getDocumentElement();
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(name, e);
        }
    }

    static List<Element> elements(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    static List<String> attributes(Element parent, String tag, String attribute) {
        return elements(parent, tag).stream()
                .map(element -> element.getAttribute(attribute))
                .toList();
    }

    @Override
    public String toString() {
        return path;
    }
}
