package org.ihp.driver.plc;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.kura.channel.ChannelFlag;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.channel.ChannelStatus;
import org.eclipse.kura.type.DataType;
import org.eclipse.kura.type.TypedValue;
import org.eclipse.kura.type.TypedValues;
import org.ihp.driver.plc.read.Form;
import org.ihp.driver.plc.read.InvalidSettingException;
import org.ihp.driver.plc.read.Outcome;
import org.ihp.driver.plc.read.PlcSettings;
import org.ihp.driver.plc.read.Point;
import org.ihp.driver.plc.read.ReadPlan;
import org.jspecify.annotations.Nullable;

/** An asset's channels, understood under one set of driver settings. A channel that makes no sense fails alone. */
final class Channels {
    private sealed interface Source {}

    private record Valid(Point point, @Nullable String warning) implements Source {}

    private record Invalid(String reason) implements Source {}

    private final List<Source> sources;
    private final ReadPlan plan;

    Channels(List<ChannelRecord> records, PlcSettings settings) {
        sources = records.stream().map(record -> source(record, settings)).toList();
        List<Point> points = sources.stream()
                .flatMap(source -> source instanceof Valid valid ? Stream.of(valid.point()) : Stream.empty())
                .toList();
        plan = new ReadPlan(settings, points);
    }

    private static Source source(ChannelRecord record, PlcSettings settings) {
        Map<String, Object> fields = Objects.requireNonNullElse(record.getChannelConfig(), Map.of());
        try {
            Point point = Point.parse(fields, settings.firstAddress());
            DataType type = record.getValueType();
            // Kura cuts its own scale down to the channel's type, so 0.1 on an INTEGER would read 0 with SUCCESS.
            if ((type == DataType.INTEGER || type == DataType.LONG)
                    && !(point.isWhole() && Form.isWhole(new Form(fields).factor("+scale")))) {
                return new Invalid("value.type " + type + " would lose the fraction. Make it DOUBLE");
            }
            return new Valid(point, scaledTwice(record, point));
        } catch (InvalidSettingException e) {
            return new Invalid(String.valueOf(e.getMessage()));
        }
    }

    /** The product of the two still applies, since a plant may have been set up to rely on it. */
    private static @Nullable String scaledTwice(ChannelRecord record, Point point) {
        if (!point.conversion().isScaledTwice() || record.getValueType() == DataType.BOOLEAN) {
            return null;
        }
        BigDecimal scale = point.conversion().scale().stripTrailingZeros();
        return ("The channel \"%s\" is scaled by %s twice: in Kura's scale box and in register.scale, further right in"
                        + " the asset's table. Set register.scale to 1. If the scale really is %s, enter that in one box.")
                .formatted(
                        record.getChannelName(),
                        scale.toPlainString(),
                        scale.pow(2).toPlainString());
    }

    ReadPlan plan() {
        return plan;
    }

    /** Fills records that match, one for one, those given to the constructor. */
    void fill(List<ChannelRecord> records, Map<Point, Outcome> outcomes, @Nullable String rejection) {
        long now = System.currentTimeMillis();
        for (int i = 0; i < records.size(); i++) {
            ChannelRecord record = records.get(i);
            Outcome outcome = sources.get(i) instanceof Valid valid
                    ? Objects.requireNonNull(outcomes.get(valid.point()))
                    : new Outcome.Failure(((Invalid) sources.get(i)).reason());
            // Whoever reads the asset gets what the driver has to say as the message of good records.
            String note = rejection == null && sources.get(i) instanceof Valid valid ? valid.warning() : rejection;
            ChannelStatus success = new ChannelStatus(ChannelFlag.SUCCESS, note, null);
            record.setTimestamp(now);
            record.setChannelStatus(
                    outcome instanceof Outcome.Value value
                            ? store(record, value.number(), success)
                            : failure(((Outcome.Failure) outcome).reason()));
        }
    }

    private static ChannelStatus store(ChannelRecord record, BigDecimal number, ChannelStatus success) {
        try {
            record.setValue(typed(number, record.getValueType()));
            return success;
        } catch (ArithmeticException e) {
            return failure(number + " does not fit value.type " + record.getValueType() + ". Make it DOUBLE");
        }
    }

    private static TypedValue<?> typed(BigDecimal number, DataType type) {
        if (type == DataType.FLOAT && Float.isInfinite(number.floatValue())) {
            throw new ArithmeticException("too large for a float");
        }
        return switch (type) {
            case DOUBLE -> TypedValues.newDoubleValue(number.doubleValue());
            case FLOAT -> TypedValues.newFloatValue(number.floatValue());
            case INTEGER -> TypedValues.newIntegerValue(number.intValueExact());
            case LONG -> TypedValues.newLongValue(number.longValueExact());
            case BOOLEAN -> TypedValues.newBooleanValue(number.signum() != 0);
            case STRING ->
                TypedValues.newStringValue(number.stripTrailingZeros().toPlainString());
            case BYTE_ARRAY -> throw new ArithmeticException("not a numeric type");
        };
    }

    static void failAll(List<ChannelRecord> records, String reason) {
        for (ChannelRecord record : records) {
            record.setTimestamp(System.currentTimeMillis());
            record.setChannelStatus(failure(reason));
        }
    }

    private static ChannelStatus failure(String reason) {
        return new ChannelStatus(ChannelFlag.FAILURE, reason, null);
    }
}
