package org.ihp.health.console.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.driver.Driver;
import org.ihp.health.console.page.FormFields;

/** A few neighbouring registers, unscaled, in the ways that a number may be held: for finding the right one. */
final class RegisterTable {
    private static final int ADDRESSES = 10;
    private static final int LAST_ADDRESS = 65_535;

    /** A type and a word order, as the driver spells them. */
    private record Column(String type, String order) {}

    private static final List<Column> BITS = List.of(new Column("int16", "ABCD"));
    private static final List<Column> NUMBERS = List.of(
            new Column("int16", "ABCD"),
            new Column("float32", "ABCD"),
            new Column("float32", "CDAB"),
            new Column("uint16", "ABCD"),
            new Column("int32", "ABCD"),
            new Column("int32", "CDAB"),
            new Column("int16", "BADC"),
            new Column("float32", "BADC"),
            new Column("float32", "DCBA"));

    private RegisterTable() {}

    /** Reads from the address {@code from}. A cell that the PLC refuses, or that is no number, is an empty string. */
    static Map<String, Object> read(Driver driver, FormFields given) {
        int from = given.number("from", 0, LAST_ADDRESS);
        String table = given.optional("table");
        List<Column> columns = table.equals("coil") || table.equals("discrete") ? BITS : NUMBERS;
        RegisterFields fields = new RegisterFields(driver);
        List<List<ChannelRecord>> rows = new ArrayList<>();
        for (int address = from; address <= Math.min(LAST_ADDRESS, from + ADDRESSES - 1); address++) {
            List<ChannelRecord> row = new ArrayList<>();
            for (Column column : columns) {
                Map<String, String> cell = Map.of(
                        RegisterFields.ADDRESS,
                        Integer.toString(address),
                        "unit.id",
                        given.optional("unit.id"),
                        "table",
                        table,
                        "data.type",
                        column.type(),
                        "word.order",
                        column.order(),
                        "fault.values",
                        "none");
                row.add(LiveValues.request(fields.settings(id -> cell.getOrDefault(id, ""))));
            }
            rows.add(row);
        }
        LiveValues.read(driver, rows.stream().flatMap(List::stream).toList());
        return Map.of(
                "from",
                from,
                "columns",
                columns.stream()
                        .map(column -> Map.of("type", column.type(), "order", column.order()))
                        .toList(),
                "rows",
                rows.stream()
                        .map(row -> row.stream()
                                .map(cell -> Objects.requireNonNullElse(LiveValues.valueOf(cell), ""))
                                .toList())
                        .toList());
    }
}
