package org.ihp.msfa.health.indices;

import static org.assertj.core.api.Assertions.assertThat;

import org.ihp.msfa.api.SampleStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusRuleTest {
    @ParameterizedTest
    @CsvSource({
        "'', NORMAL",
        "SS, NEW_PATTERN",
        "SR, NEW_PATTERN",
        "SS SR, NEW_PATTERN",
        "DS, DEGRADATION",
        "DR, DEGRADATION",
        "DS DR, DEGRADATION",
        "SS DS, FAULT",
        "SR DS, FAULT",
        "SS DR, FAULT",
        "SS SR DS DR, FAULT"
    })
    void threeSamplesInARowDecide(String exceeded, SampleStatus expected) {
        assertThat(after(exceeded, exceeded, exceeded)).isEqualTo(expected);
    }

    @Test
    void aShortDynamicExceedanceIsSwitching() {
        assertThat(after("DS", "DS")).isEqualTo(SampleStatus.SWITCHING);
        assertThat(after("DS", "DS", "", "DS")).isEqualTo(SampleStatus.SWITCHING);
    }

    @Test
    void aShortSteadyExceedanceIsNormal() {
        assertThat(after("SS", "SS")).isEqualTo(SampleStatus.NORMAL);
    }

    @Test
    void aGapStartsTheCountAgain() {
        StatusRule rule = new StatusRule();
        rule.next(3, 3, 3, 3);
        rule.next(3, 3, 3, 3);
        rule.reset();
        assertThat(rule.next(3, 3, 3, 3)).isEqualTo(SampleStatus.SWITCHING);
    }

    private static SampleStatus after(String... samples) {
        StatusRule rule = new StatusRule();
        SampleStatus status = null;
        for (String sample : samples) {
            status = rule.next(score(sample, "SS"), score(sample, "SR"), score(sample, "DS"), score(sample, "DR"));
        }
        return status;
    }

    private static double score(String exceeded, String index) {
        return exceeded.contains(index) ? 2.1 : 2;
    }
}
