package org.ihp.tools.log.files.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetCellsTest {
    @ParameterizedTest
    @ValueSource(strings = {"0.0\"°F\"", "0.0\\°\\F", "0.0°\"F\"", "0.0\" F\"", "0 \"deg F\"", "0\"℉\"", "71.6 °F"})
    void aCellsFormatMayNameFahrenheit(String shown) {
        assertThat(SheetCells.number(71.6, shown)).isEqualTo("71.6 °F");
    }

    @ParameterizedTest
    @ValueSource(strings = {"General", "0.0\"°C\"", "0.0 \"Fuß\""})
    void otherFormatsLeaveTheNumberAlone(String shown) {
        assertThat(SheetCells.number(71.6, shown)).isEqualTo("71.6");
    }
}
