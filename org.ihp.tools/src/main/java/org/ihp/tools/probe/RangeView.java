package org.ihp.tools.probe;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.driver.plc.link.ModbusException;
import org.ihp.driver.plc.link.Table;
import org.ihp.driver.plc.read.Form;
import org.ihp.driver.plc.read.InvalidSettingException;
import org.ihp.driver.plc.read.Outcome;
import org.ihp.driver.plc.read.Plc;
import org.ihp.driver.plc.read.PlcSettings;
import org.ihp.driver.plc.read.Point;
import org.ihp.driver.plc.read.ReadPlan;
import org.ihp.driver.plc.read.RegisterType;
import org.ihp.driver.plc.read.WordOrder;
import org.ihp.msfa.api.RefusedException;

/** A run of addresses in every type and word order, to find the one in which a known value makes sense. */
final class RangeView {
    private static final MathContext FLOAT_DIGITS = new MathContext(7);
    private static final List<RegisterType> PARTS =
            List.of(RegisterType.LOW_BYTE, RegisterType.HIGH_BYTE, RegisterType.SIGN_MAGNITUDE);

    private final Table table;
    private final int firstNumber;
    private final List<Outcome> outcomes;

    private RangeView(Table table, int firstNumber, List<Outcome> outcomes) {
        this.table = table;
        this.firstNumber = firstNumber;
        this.outcomes = outcomes;
    }

    static RangeView read(Plc plc, PlcSettings settings, Point start, int count)
            throws ModbusException, InvalidSettingException {
        int most = Math.min(Table.MAX_REGISTERS, Table.SIZE - start.address());
        if (count < 1 || count > most) {
            throw new RefusedException("--count must be from 1 to " + most + ", not " + count);
        }
        int firstNumber = start.address() + settings.firstAddress();
        List<Point> points = new ArrayList<>();
        for (int number = firstNumber; number < firstNumber + count; number++) {
            Map<String, ?> raw = Map.of(
                    "unit.id",
                    start.unit(),
                    "table",
                    start.table(),
                    "address",
                    number,
                    "data.type",
                    RegisterType.UINT16,
                    "fault.values",
                    "none");
            points.add(Point.parse(raw, settings.firstAddress()));
        }
        Map<Point, Outcome> read = plc.read(new ReadPlan(settings, points));
        List<Outcome> outcomes = points.stream()
                .map(point -> Objects.requireNonNull(read.get(point)))
                .toList();
        if (outcomes.stream().allMatch(Outcome.Failure.class::isInstance)) {
            throw new RefusedException(ProbeCommand.withFlags(((Outcome.Failure) outcomes.get(0)).reason()));
        }
        return new RangeView(start.table(), firstNumber, outcomes);
    }

    void print(PrintWriter out, PrintWriter warnings) {
        if (table.holdsBits()) {
            section(out, List.of("value"), 1, words -> Stream.of(Integer.toString(words[0])));
        } else {
            section(out, List.of("hex", "int16", "uint16", "int16 BADC"), 1, RangeView::singles);
            out.println();
            section(
                    out,
                    PARTS.stream().map(Form::spelling).toList(),
                    1,
                    word -> PARTS.stream().map(type -> cell(word, type, WordOrder.ABCD)));
            for (RegisterType type : List.of(RegisterType.FLOAT32, RegisterType.INT32, RegisterType.UINT32)) {
                out.println();
                List<String> titles = Stream.of(WordOrder.values())
                        .map(order -> Form.spelling(type) + " " + order)
                        .toList();
                section(out, titles, 2, words -> Stream.of(WordOrder.values()).map(order -> cell(words, type, order)));
            }
        }
        outcomes.stream()
                .flatMap(outcome -> outcome instanceof Outcome.Failure failure ? Stream.of(failure) : Stream.empty())
                .findFirst()
                .ifPresent(failure ->
                        warnings.println("Rows with - could not be read. " + ProbeCommand.withFlags(failure.reason())));
    }

    private static Stream<String> singles(int[] word) {
        return Stream.of(
                "0x%04X".formatted(word[0]),
                cell(word, RegisterType.INT16, WordOrder.ABCD),
                cell(word, RegisterType.UINT16, WordOrder.ABCD),
                cell(word, RegisterType.INT16, WordOrder.BADC));
    }

    private void section(PrintWriter out, List<String> titles, int width, Function<int[], Stream<String>> cells) {
        row(out, "address", titles.stream());
        for (int i = 0; i + width <= outcomes.size(); i++) {
            int[] words = outcomes.subList(i, i + width).stream()
                    .flatMap(outcome -> outcome instanceof Outcome.Value value ? Stream.of(value) : Stream.empty())
                    .mapToInt(value -> value.number().intValue())
                    .toArray();
            row(out, Integer.toString(firstNumber + i), words.length == width ? cells.apply(words) : Stream.of("-"));
        }
    }

    private static void row(PrintWriter out, String address, Stream<String> cells) {
        out.println("%7s".formatted(address) + cells.map("%16s"::formatted).collect(Collectors.joining()));
    }

    private static String cell(int[] words, RegisterType type, WordOrder order) {
        return type.number(type.select(order.join(words, 0, words.length)))
                .map(number -> type == RegisterType.FLOAT32 ? shortened(number) : number.toString())
                .orElse("NaN");
    }

    private static String shortened(BigDecimal number) {
        BigDecimal rounded = number.round(FLOAT_DIGITS).stripTrailingZeros();
        return rounded.scale() < 0 && rounded.abs().doubleValue() < 1e9 ? rounded.toPlainString() : rounded.toString();
    }
}
