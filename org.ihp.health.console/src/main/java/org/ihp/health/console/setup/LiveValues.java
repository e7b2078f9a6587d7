package org.ihp.health.console.setup;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.asset.Asset;
import org.eclipse.kura.channel.ChannelFlag;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.channel.ChannelStatus;
import org.eclipse.kura.driver.Driver;
import org.eclipse.kura.type.DataType;
import org.eclipse.kura.type.TypedValue;
import org.ihp.msfa.api.InstallationFinding;
import org.ihp.msfa.api.InstantCheck;
import org.ihp.msfa.api.OnOff;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;
import org.jspecify.annotations.Nullable;

/** One poll of what the form holds, and what looks wrong with it. It only ever reads. */
final class LiveValues {
    private final List<ChannelChoice> rows;
    private final Map<Integer, Object> values = new HashMap<>();
    private final Map<Integer, String> failures = new HashMap<>();
    private final Map<Integer, Map<String, Object>> registers = new HashMap<>();

    private LiveValues(List<ChannelChoice> rows) {
        this.rows = rows;
    }

    /** Rows without an address are left out. A PLC that does not answer throws {@link RefusedException}. */
    static LiveValues of(Driver driver, List<ChannelChoice> rows) {
        LiveValues live = new LiveValues(rows);
        RegisterFields fields = new RegisterFields(driver);
        Map<Integer, ChannelRecord> records = new HashMap<>();
        for (int at = 0; at < rows.size(); at++) {
            ChannelChoice row = rows.get(at);
            try {
                if (!row.typed().apply(RegisterFields.ADDRESS).isBlank()) {
                    Map<String, Object> settings = fields.settings(row.typed());
                    live.registers.put(at, settings);
                    records.put(at, request(settings));
                }
            } catch (RefusedException e) {
                live.failures.put(at, String.valueOf(e.getMessage()));
            }
        }
        read(driver, List.copyOf(records.values()));
        records.forEach(live::take);
        return live;
    }

    /** Rows without a channel are left out. */
    static LiveValues of(Asset asset, List<ChannelChoice> rows) {
        LiveValues live = new LiveValues(rows);
        Set<String> wanted = rows.stream()
                .map(ChannelChoice::name)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        try {
            for (ChannelRecord record : wanted.isEmpty() ? List.<ChannelRecord>of() : asset.read(wanted)) {
                IntStream.range(0, rows.size())
                        .filter(at -> rows.get(at).name().equals(record.getChannelName()))
                        .forEach(at -> live.take(at, record));
            }
        } catch (KuraException e) {
            throw new RefusedException("The asset could not be read: " + driversWords(e), e);
        }
        return live;
    }

    static ChannelRecord request(Map<String, Object> settings) {
        ChannelRecord record = ChannelRecord.createReadRecord("trial", DataType.DOUBLE);
        record.setChannelConfig(settings);
        return record;
    }

    /** With no records it only connects, which tells whether the PLC is there. */
    static void read(Driver driver, List<ChannelRecord> records) {
        try {
            if (records.isEmpty()) {
                driver.connect();
            } else {
                driver.read(records);
            }
        } catch (Driver.ConnectionException e) {
            throw new RefusedException("The PLC cannot be read: " + driversWords(e), e);
        }
    }

    /** Null if the read failed, though the record may then hold an old value. */
    static @Nullable Object valueOf(ChannelRecord record) {
        ChannelStatus status = record.getChannelStatus();
        TypedValue<?> value = record.getValue();
        return status != null && status.getChannelFlag() == ChannelFlag.SUCCESS && value != null
                ? value.getValue()
                : null;
    }

    /** Kura wraps them in codes of its own. */
    private static String driversWords(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null || failure instanceof Driver.ConnectionException
                ? Objects.toString(failure.getMessage(), "its driver gave no reason")
                : driversWords(cause);
    }

    private void take(int at, ChannelRecord record) {
        Object value = valueOf(record);
        Role role = rows.get(at).role();
        if (value == null) {
            ChannelStatus status = record.getChannelStatus();
            failures.put(
                    at, Objects.toString(status == null ? null : status.getExceptionMessage(), "It gave no value."));
        } else if (role == Role.UNIT || role == Role.MODE) {
            values.put(at, value);
        } else if (Double.isFinite(number(value))) {
            values.put(at, number(value));
        } else {
            failures.put(at, "It gives " + value + ", which is not a number.");
        }
    }

    private static double number(@Nullable Object value) {
        try {
            return value == null ? Double.NaN : Double.parseDouble(value.toString());
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** For each row, what it gave or why it failed, and what the check of the installation says of it. */
    List<Map<String, Object>> describe(OnOff onOff) {
        List<InstallationFinding> findings = InstantCheck.of(layout(), reading(onOff));
        Map<Integer, Double> numbers = new HashMap<>();
        values.forEach((at, value) -> numbers.put(at, number(value)));
        RowChecks checks = new RowChecks(rows, numbers, registers);
        List<Map<String, Object>> described = new ArrayList<>();
        for (int at = 0; at < rows.size(); at++) {
            ChannelChoice row = rows.get(at);
            Map<String, Object> shown = new HashMap<>();
            Object value = values.get(at);
            if (value != null) {
                shown.put("value", value instanceof Number n && Double.isFinite(n.doubleValue()) ? n : "" + value);
                if (row.role() == Role.UNIT) {
                    shown.put("state", onOff.stateOf(value).name().toLowerCase(Locale.ROOT));
                }
            } else if (failures.containsKey(at)) {
                shown.put("failure", failures.get(at));
            }
            Stream<RowChecks.Doubt> ofMonitor = findings.stream()
                    .filter(finding -> finding.channel().equals(row.name()))
                    .map(finding ->
                            new RowChecks.Doubt(finding.field().name().toLowerCase(Locale.ROOT), finding.message()));
            shown.put(
                    "findings",
                    Stream.concat(ofMonitor, checks.doubtsAbout(at).stream())
                            .map(doubt -> Map.of("field", doubt.field(), "message", doubt.message()))
                            .toList());
            described.add(shown);
        }
        return described;
    }

    private PlantLayout layout() {
        Map<Role, String> names = new EnumMap<>(Role.class);
        rows.forEach(row -> names.put(row.role(), row.name()));
        PlantLayout layout = PlantLayout.ofHeating(
                names.getOrDefault(Role.INLET, ""),
                names.getOrDefault(Role.OUTLET, ""),
                rowsOf(Role.UNIT).mapToObj(at -> rows.get(at).name()).toList(),
                Duration.ofMinutes(1));
        names.keySet().retainAll(Role.OPTIONAL);
        return layout.withOptional(names);
    }

    private Reading reading(OnOff onOff) {
        return new Reading(
                Instant.EPOCH,
                List.of(numberOf(Role.INLET), numberOf(Role.OUTLET)),
                rowsOf(Role.UNIT).mapToObj(at -> onOff.stateOf(values.get(at))).toList(),
                new OptionalValues(numberOf(Role.OUTDOOR), numberOf(Role.POWER), numberOf(Role.FLOW), null));
    }

    private double numberOf(Role role) {
        return rowsOf(role)
                .mapToDouble(at -> number(values.get(at)))
                .findFirst()
                .orElse(Double.NaN);
    }

    private IntStream rowsOf(Role role) {
        return IntStream.range(0, rows.size()).filter(at -> rows.get(at).role() == role);
    }
}
