package org.ihp.tests.release;

import static org.ihp.tests.release.Surface.Part.SETTINGS;
import static org.ihp.tests.release.Surface.Part.SIGNATURES;

import java.io.ByteArrayInputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.kura.core.configuration.metatype.Tad;
import org.ihp.driver.plc.ModbusDriver;
import org.ihp.tests.bundles.BuiltJar;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What the shipped bundles declare: exported signatures, pids, setting keys and channel fields. */
final class DeclaredSurface {
    private DeclaredSurface() {}

    static void addTo(Surface surface) throws Exception {
        for (BuiltJar bundle : BuiltJar.shippedBundles()) {
            surface.add(SETTINGS, "bundle " + bundle.name());
            for (String name : bundle.classNames()) {
                String home = name.substring(0, Math.max(0, name.lastIndexOf('.')));
                if (bundle.clauses("Export-Package").containsKey(home)) {
                    addType(surface, Class.forName(name));
                }
            }
            for (String form : bundle.names("OSGI-INF/metatype/.*\\.xml")) {
                addForm(surface, parse(bundle.files().get(form)));
            }
        }
        for (Object each : (List<?>) new ModbusDriver().getChannelDescriptor().getDescriptor()) {
            Tad field = (Tad) each;
            String line = "channel field " + field.getId() + " as " + field.getType();
            surface.add(SETTINGS, line);
            field.getOption().forEach(option -> surface.add(SETTINGS, line + " may be " + option.getValue()));
        }
    }

    private static void addType(Surface surface, Class<?> type) {
        if (!isVisible(type.getModifiers())) {
            return;
        }
        String owner = (type.isInterface() ? "interface " : "class ") + type.getName();
        surface.add(SIGNATURES, owner);
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            surface.add(SIGNATURES, owner + " can be extended");
        }
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> surface.add(SIGNATURES, owner + " is a " + parent.getTypeName()));
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .forEach(member -> surface.add(SIGNATURES, signature(member)));
        for (Method method : type.getMethods()) {
            if (Modifier.isAbstract(method.getModifiers())) {
                surface.demand(SIGNATURES, owner, signature(method));
            }
        }
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    /** Without the modifiers that callers do not see. */
    private static String signature(Member member) {
        String text = member instanceof Field field ? field.toGenericString() : ((Executable) member).toGenericString();
        return text.replaceAll("\\b(abstract|default|final|synchronized) ", "");
    }

    private static void addForm(Surface surface, Element form) {
        for (Element designate : children(form, "Designate")) {
            String pid = designate.hasAttribute("factoryPid")
                    ? "factory pid " + designate.getAttribute("factoryPid")
                    : "pid " + designate.getAttribute("pid");
            surface.add(SETTINGS, pid);
            for (Element setting : children(form, "AD")) {
                String line = pid + " key " + setting.getAttribute("id") + " as " + setting.getAttribute("type");
                surface.add(SETTINGS, line);
                children(setting, "Option")
                        .forEach(option -> surface.add(SETTINGS, line + " may be " + option.getAttribute("value")));
            }
        }
    }

    private static Element parse(byte[] xml) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getDocumentElement();
    }

    private static List<Element> children(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> (Element) nodes.item(index))
                .toList();
    }
}
