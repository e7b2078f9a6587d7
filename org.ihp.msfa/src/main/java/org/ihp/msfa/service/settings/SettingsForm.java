package org.ihp.msfa.service.settings;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The form that Kura shows. Kura does not enforce it on remote changes, so we read its keys, defaults and limits too. */
final class SettingsForm {
    /** By key, in the form's order. */
    static final Map<String, Field> FIELDS = read("/OSGI-INF/metatype/org.ihp.msfa.Monitor.xml");

    /** One setting as the form declares it. What it does not state is empty. */
    record Field(String fallback, String least, String most, List<String> options) {}

    private SettingsForm() {}

    private static Map<String, Field> read(String resource) {
        try (InputStream xml = requireNonNull(SettingsForm.class.getResourceAsStream(resource), resource)) {
            Element form = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(xml)
                    .getDocumentElement();
            Map<String, Field> fields = new LinkedHashMap<>();
            for (Element field : within(form, "AD")) {
                List<String> options = field.getAttribute("type").equals("Boolean")
                        ? List.of("false", "true")
                        : within(field, "Option").stream()
                                .map(option -> option.getAttribute("value"))
                                .toList();
                fields.put(
                        field.getAttribute("id"),
                        new Field(
                                field.getAttribute("default"),
                                field.getAttribute("min"),
                                field.getAttribute("max"),
                                options));
            }
            return Collections.unmodifiableMap(fields);
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new IllegalStateException("the bundle's own form cannot be read", e);
        }
    }

    private static List<Element> within(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(place -> (Element) found.item(place))
                .toList();
    }
}
