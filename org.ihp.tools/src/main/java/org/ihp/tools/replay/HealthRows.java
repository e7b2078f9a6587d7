package org.ihp.tools.replay;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.ihp.msfa.api.HealthFields;
import org.ihp.msfa.api.HealthReport;
import org.ihp.msfa.api.UnitHealth;
import org.ihp.tools.io.Text;
import org.jspecify.annotations.Nullable;

/** The CSV of {@code --health}: a row for each day and unit, and one for the whole plant. */
final class HealthRows {
    private static final List<String> OF_UNIT = List.of(
            "capacity",
            "low",
            "high",
            "fails_by",
            "loss_per_day",
            "running_hours",
            "starts",
            "defrosts",
            "usual_running_hours",
            "usual_starts",
            "usual_defrosts");
    private static final List<String> OF_PLANT =
            List.of("reserve", "could_lose_one", "efficiency", "extra_kwh_per_day", "heat_kw", "cop");

    private final Writer out;

    HealthRows(Writer out) throws IOException {
        this.out = out;
        out.write("date,unit," + String.join(",", OF_UNIT) + "," + String.join(",", OF_PLANT) + "\n");
    }

    void add(HealthReport day) {
        day.units().forEach(unit -> row(day, unit, Map.of()));
        row(day, day.plant(), HealthFields.of(day));
    }

    private void row(HealthReport day, UnitHealth unit, Map<String, ? extends @Nullable Object> plantFields) {
        StringJoiner row = new StringJoiner(",", "", "\n");
        row.add(day.date().toString()).add(Text.csvCell(unit.unit()));
        Map<String, @Nullable Object> unitFields = HealthFields.of(unit);
        OF_UNIT.forEach(name -> row.add(cell(unitFields.get(name))));
        OF_PLANT.forEach(name -> row.add(cell(plantFields.get(name))));
        try {
            out.write(row.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String cell(@Nullable Object value) {
        return value instanceof Double number
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Objects.toString(value, "");
    }
}
