package org.ihp.tests.bundles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.tests.bundles.BuiltJar.attributes;
import static org.ihp.tests.bundles.BuiltJar.elements;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.Version;
import org.w3c.dom.Element;

/** Mistakes that Kura accepts without a word, looked for in the files of the built bundles. */
class SilentMistakesTest {
    private static final String BUNDLES = "org.ihp.tests.bundles.BuiltJar#shippedBundles";
    private static final String CONFIGURABLE = "org.eclipse.kura.configuration.ConfigurableComponent";

    /** A component with a settings form. */
    record Form(BuiltJar bundle, Element component) {
        String pid() {
            return component.getAttribute("name");
        }

        Element metatype() {
            return bundle.xml("OSGI-INF/metatype/" + pid() + ".xml");
        }

        @Override
        public String toString() {
            return pid();
        }
    }

    static List<Form> forms() {
        return BuiltJar.shippedBundles().stream()
                .flatMap(bundle -> bundle.components().stream().map(component -> new Form(bundle, component)))
                .filter(form ->
                        attributes(form.component(), "provide", "interface").contains(CONFIGURABLE))
                .toList();
    }

    @Test
    void theReleasedPidsAreAllThere() {
        assertThat(forms())
                .extracting(Form::pid)
                .contains(
                        "org.ihp.driver.plc.ModbusDriver",
                        "org.ihp.msfa.Monitor",
                        "org.ihp.msfa.MonitorWire",
                        "org.ihp.health.publisher.HealthPublisher");
    }

    @ParameterizedTest
    @MethodSource(BUNDLES)
    void declarativeServices14IsEnough(BuiltJar bundle) throws InvalidSyntaxException {
        Map<String, Object> kura5 = Map.of("osgi.extender", "osgi.component", "version", new Version(1, 4, 0));
        String required =
                bundle.clauses("Require-Capability").get("osgi.extender").get("filter:");

        assertThat(FrameworkUtil.createFilter(required).matches(kura5))
                .as(required)
                .isTrue();
        assertThat(bundle.components())
                .isNotEmpty()
                .allSatisfy(component ->
                        assertThat(component.getAttribute("xmlns:scr")).matches(".*/v1\\.[1-4]\\.0"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void componentFormAndFileShareOneName(Form form) {
        Element designate = elements(form.metatype(), "Designate").get(0);

        assertThat(attributes(form.metatype(), "OCD", "id")).containsExactly(form.pid());
        assertThat(List.of(designate.getAttribute("pid"), designate.getAttribute("factoryPid")))
                .contains(form.pid());
        assertThat(form.component().getAttribute("configuration-pid")).isIn("", form.pid());
        assertThat(form.component().getAttribute("configuration-policy")).isEqualTo("require");
        assertThat(form.component().getAttribute("immediate")).isEqualTo("true");
        assertThat(form.component().getAttribute("modified")).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("forms")
    void theConsoleCanApplyAFormAsItComes(Form form) {
        assertThat(elements(form.metatype(), "AD")).isNotEmpty().allSatisfy(field -> {
            String id = field.getAttribute("id");
            assertThat(field.getAttribute("description"))
                    .as("the help of %s", id)
                    .isNotBlank();
            assertThat(field.getAttribute("cardinality"))
                    .as("%s is no array", id)
                    .isIn("", "0");
            if (field.getAttribute("default").isEmpty()) {
                assertThat(field.getAttribute("required"))
                        .as("%s, being blank, is required", id)
                        .isEqualTo("false");
            }
        });
    }

    /** Kura lists only running components, so a mandatory reference would hide the form that is needed to set it. */
    @ParameterizedTest
    @MethodSource("forms")
    void eachPickerBelongsToAnOptionalReference(Form form) {
        List<String> optional = elements(form.component(), "reference").stream()
                .filter(reference -> reference.getAttribute("cardinality").startsWith("0"))
                .map(reference -> reference.getAttribute("name") + ".target")
                .toList();

        assertThat(attributes(form.metatype(), "AD", "id"))
                .filteredOn(id -> id.endsWith(".target"))
                .isSubsetOf(optional);
    }

    @ParameterizedTest
    @MethodSource(BUNDLES)
    void nothingIsKeptWhereARestartErasesIt(BuiltJar bundle) {
        assertThat(bundle.classesMentioning("getDataFile")).isEmpty();
        assertThat(bundle.classesMentioning("java.io.tmpdir")).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(BUNDLES)
    void nothingIsServedPastTheLogin(BuiltJar bundle) {
        for (String open : List.of(
                "/ws/rs/",
                "org/osgi/service/http/HttpService",
                "registerLoginServlet",
                "java/net/ServerSocket",
                "com/sun/net/httpserver")) {
            assertThat(bundle.classesMentioning(open)).as("users of %s", open).isEmpty();
        }
        assertThat(bundle.components())
                .flatMap(component -> attributes(component, "provide", "interface"))
                .noneMatch(service -> service.contains(".servlet."));
        // A whiteboard servlet that selects no context lands in the default one, which has no login.
        assertThat(bundle.classesMentioning("osgi.http.whiteboard.servlet.pattern"))
                .isSubsetOf(bundle.classesMentioning("sessionContext-"));
    }
}
