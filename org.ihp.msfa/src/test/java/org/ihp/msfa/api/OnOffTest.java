package org.ihp.msfa.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class OnOffTest {
    @Test
    void anyNumberButZeroAndTheUsualWordsMeanOn() {
        assertThat(List.of(true, 1, -1, 2.5f, "1.0", " Running ", "Hot Water"))
                .allMatch(value -> OnOff.USUAL.stateOf(value) == UnitState.ON);
        assertThat(List.of(false, 0L, -0.0, "0.00", "OFF", "none"))
                .allMatch(value -> OnOff.USUAL.stateOf(value) == UnitState.OFF);
    }

    @Test
    void whatSaysNothingIsUnknown() {
        assertThat(Arrays.asList(null, "", Double.NaN, 32766, 32767.0, "unavailable", "purple"))
                .allMatch(value -> OnOff.USUAL.stateOf(value) == UnitState.UNKNOWN);
    }

    @Test
    void aPhraseCountsOnlyIfAllItsWordsAreKnown() {
        assertThat(OnOff.USUAL.stateOf("Compressor is running")).isEqualTo(UnitState.ON);
        assertThat(List.of("not running", "Heating blocked", "1 (Stopped)"))
                .allMatch(value -> OnOff.USUAL.stateOf(value) == UnitState.OFF);
        assertThat(List.of("heating fault", "not ready", "unit F", "service"))
                .allMatch(value -> OnOff.USUAL.stateOf(value) == UnitState.UNKNOWN);
    }

    @Test
    void namedValuesAloneMeanOn() {
        OnOff rule = OnOff.parse("104, Heizen");

        assertThat(List.of(104, 104.0, "heizen")).allMatch(value -> rule.stateOf(value) == UnitState.ON);
        assertThat(List.of(105, 1, "running")).allMatch(value -> rule.stateOf(value) == UnitState.OFF);
        assertThat(rule.stateOf(32766)).isEqualTo(UnitState.UNKNOWN);
    }
}
