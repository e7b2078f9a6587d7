package org.ihp.msfa.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Hashtable;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class TargetSettingsTest {
    private final TargetSettings targets = new TargetSettings(Map.of("ours", Set.of("Asset.target")));

    private Map<String, Object> mended(String factory, String key, Object value) {
        Hashtable<String, Object> settings = new Hashtable<>(Map.of("service.factoryPid", factory, key, value));
        targets.mend(settings);
        return settings;
    }

    @Property(tries = 300, seed = "1")
    void anyTextBecomesAFilter(@ForAll @Chars({'(', ')', '*', '\\', '=', '&', ' ', 'a'}) String target) {
        assertThat(TargetSettings.isFilter(
                        (String) mended("ours", "Asset.target", target).get("Asset.target")))
                .isTrue();
    }

    @Test
    void aNameOfAnyTypeBecomesItsFilterAndAFilterStays() {
        assertThat(mended("ours", "Asset.target", 7)).containsEntry("Asset.target", "(kura.service.pid=7)");
        assertThat(mended("ours", "Asset.target", "(a=b*)")).containsEntry("Asset.target", "(a=b*)");
    }

    @Test
    void keysThatWouldStarveAReferenceAreDropped() {
        assertThat(mended("ours", "TimeSource.target", "(a=b)")).hasSize(1);
        assertThat(mended("ours", "Asset.cardinality.minimum", 2)).hasSize(1);
        assertThat(mended("ours", "input.cardinality.minimum", 1)).hasSize(2);
    }

    @Test
    void otherComponentsAreLeftAlone() {
        assertThat(mended("theirs", "Asset.target", "((")).containsEntry("Asset.target", "((");
    }
}
