package org.ihp.msfa.store.history;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.zip.CRC32;
import org.ihp.msfa.api.Assessment;
import org.ihp.msfa.api.Gauge;
import org.ihp.msfa.api.Index;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.SampleStatus;
import org.ihp.msfa.api.UnitState;

/**
 * History as bytes: blocks of a word, a length, a CRC-32, and then a layout with its samples. The word is {@code IHP1},
 * or {@code IHP2} where the layout and the samples also have optional channels. A reader
 * skips whatever is not a whole block, so a torn write costs only itself. The numbers of the enums are part of the
 * format.
 */
final class SampleBlocks {
    private static final int MAGIC = ByteBuffer.wrap("IHP1".getBytes(US_ASCII)).getInt();
    private static final int MAGIC_WITH_OPTIONAL =
            ByteBuffer.wrap("IHP2".getBytes(US_ASCII)).getInt();
    private static final List<Role> ROLES = List.of(Role.OUTDOOR, Role.POWER, Role.FLOW, Role.MODE);
    private static final int HEAD_BYTES = 3 * Integer.BYTES;
    private static final List<UnitState> STATES = List.of(UnitState.OFF, UnitState.ON, UnitState.UNKNOWN);
    private static final List<SampleStatus> STATUSES = List.of(
            SampleStatus.NORMAL,
            SampleStatus.SWITCHING,
            SampleStatus.NEW_PATTERN,
            SampleStatus.DEGRADATION,
            SampleStatus.FAULT);
    private static final List<Gauge.Quantity> QUANTITIES = List.of(Gauge.Quantity.LIFT, Gauge.Quantity.HEATING_RATE);

    private SampleBlocks() {}

    static byte[] encode(PlantLayout layout, List<Sample> samples) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            writeNames(layout.channels(), out);
            writeNames(layout.units(), out);
            out.writeLong(layout.interval().toMillis());
            out.writeBoolean(layout.heating());
            if (!layout.optional().isEmpty()) {
                for (Role role : ROLES) {
                    out.writeUTF(layout.optional().getOrDefault(role, ""));
                }
            }
            for (Sample sample : samples) {
                write(layout, sample, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        byte[] body = bytes.toByteArray();
        return ByteBuffer.allocate(HEAD_BYTES + body.length)
                .putInt(layout.optional().isEmpty() ? MAGIC : MAGIC_WITH_OPTIONAL)
                .putInt(body.length)
                .putInt(crc(body, 0, body.length))
                .put(body)
                .array();
    }

    /** Gives each sample of each whole block, in the order written. */
    static void decode(byte[] file, BiConsumer<PlantLayout, Sample> each) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        int at = 0;
        while (at <= file.length - HEAD_BYTES) {
            int length = bytes.getInt(at + Integer.BYTES);
            int body = at + HEAD_BYTES;
            boolean optional = bytes.getInt(at) == MAGIC_WITH_OPTIONAL;
            if ((optional || bytes.getInt(at) == MAGIC)
                    && length > 0
                    && length <= file.length - body
                    && bytes.getInt(body - Integer.BYTES) == crc(file, body, length)) {
                readBlock(new DataInputStream(new ByteArrayInputStream(file, body, length)), optional, each);
                at = body + length;
            } else {
                at++;
            }
        }
    }

    private static void readBlock(DataInputStream in, boolean optional, BiConsumer<PlantLayout, Sample> each) {
        try {
            PlantLayout layout =
                    new PlantLayout(readNames(in), readNames(in), Duration.ofMillis(in.readLong()), in.readBoolean());
            if (optional) {
                layout = layout.withOptional(readRoles(in));
            }
            while (in.available() > 0) {
                each.accept(layout, read(layout, in));
            }
        } catch (IOException | IllegalArgumentException notOurs) {
            // Its checksum holds by chance or by another's hand, and the rest of it is skipped like any damage.
        }
    }

    private static void write(PlantLayout layout, Sample sample, DataOutputStream out) throws IOException {
        out.writeLong(sample.time().toEpochMilli());
        for (double value : sample.reading().values()) {
            out.writeDouble(value);
        }
        for (UnitState state : sample.reading().units()) {
            out.writeByte(STATES.indexOf(state));
        }
        writeOptional(layout, sample.reading().optional(), out);
        out.writeInt(sample.modelVersion());
        Assessment assessment = sample.assessment();
        out.writeByte(assessment == null ? 0 : assessment.pattern());
        if (assessment != null) {
            for (Index index : Index.values()) {
                out.writeDouble(assessment.score(index));
            }
            out.writeByte(STATUSES.indexOf(assessment.status()));
        }
        out.writeByte(sample.gauges().size());
        for (Gauge gauge : sample.gauges()) {
            out.writeByte(QUANTITIES.indexOf(gauge.quantity()));
            out.writeUTF(requireNonNullElse(gauge.unit(), ""));
            for (double number : new double[] {gauge.value(), gauge.normal(), gauge.low(), gauge.high()}) {
                out.writeDouble(number);
            }
        }
    }

    private static Sample read(PlantLayout layout, DataInputStream in) throws IOException {
        Instant time = Instant.ofEpochMilli(in.readLong());
        List<Double> values = new ArrayList<>();
        while (values.size() < layout.channels().size()) {
            values.add(in.readDouble());
        }
        List<UnitState> units = new ArrayList<>();
        while (units.size() < layout.units().size()) {
            units.add(readOneOf(STATES, in));
        }
        OptionalValues optional = readOptional(layout, in);
        int version = in.readInt();
        int pattern = in.readUnsignedByte();
        Assessment assessment = pattern == 0
                ? null
                : new Assessment(
                        time,
                        pattern,
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        readOneOf(STATUSES, in));
        List<Gauge> gauges = new ArrayList<>();
        for (int left = in.readUnsignedByte(); left > 0; left--) {
            Gauge.Quantity quantity = readOneOf(QUANTITIES, in);
            String unit = in.readUTF();
            gauges.add(new Gauge(
                    time,
                    quantity,
                    unit.isEmpty() ? null : unit,
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble()));
        }
        return new Sample(new Reading(time, values, units, optional), assessment, version, gauges);
    }

    private static Map<Role, String> readRoles(DataInputStream in) throws IOException {
        Map<Role, String> names = new EnumMap<>(Role.class);
        for (Role role : ROLES) {
            String name = in.readUTF();
            if (!name.isEmpty()) {
                names.put(role, name);
            }
        }
        return names;
    }

    private static void writeOptional(PlantLayout layout, OptionalValues values, DataOutputStream out)
            throws IOException {
        for (Role role : ROLES) {
            if (layout.has(role) && role == Role.MODE) {
                out.writeUTF(requireNonNullElse(values.mode(), ""));
            } else if (layout.has(role)) {
                out.writeDouble(values.number(role));
            }
        }
    }

    private static OptionalValues readOptional(PlantLayout layout, DataInputStream in) throws IOException {
        if (layout.optional().isEmpty()) {
            return OptionalValues.NONE;
        }
        double outdoor = layout.has(Role.OUTDOOR) ? in.readDouble() : Double.NaN;
        double power = layout.has(Role.POWER) ? in.readDouble() : Double.NaN;
        double flow = layout.has(Role.FLOW) ? in.readDouble() : Double.NaN;
        String mode = layout.has(Role.MODE) ? in.readUTF() : "";
        return new OptionalValues(outdoor, power, flow, mode.isEmpty() ? null : mode);
    }

    private static <T> T readOneOf(List<T> choices, DataInputStream in) throws IOException {
        int number = in.readUnsignedByte();
        if (number >= choices.size()) {
            throw new IOException("an unknown constant");
        }
        return choices.get(number);
    }

    private static void writeNames(List<String> names, DataOutputStream out) throws IOException {
        out.writeByte(names.size());
        for (String name : names) {
            out.writeUTF(name);
        }
    }

    private static List<String> readNames(DataInputStream in) throws IOException {
        List<String> names = new ArrayList<>();
        for (int left = in.readUnsignedByte(); left > 0; left--) {
            names.add(in.readUTF());
        }
        return names;
    }

    private static int crc(byte[] bytes, int from, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, from, length);
        return (int) crc.getValue();
    }
}
