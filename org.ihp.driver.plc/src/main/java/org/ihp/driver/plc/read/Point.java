package org.ihp.driver.plc.read;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.ihp.driver.plc.link.Table;

/**
 * One value in a PLC, and how to make a number of it.
 *
 * @param address as on the wire, from 0
 * @param label the place in the manual's numbering, for messages
 * @param faultValues bits that mean "no reading", compared before scaling
 * @param bit the one bit of the register to read, if only one
 */
public record Point(
        int unit,
        Table table,
        int address,
        String label,
        RegisterType type,
        WordOrder order,
        Conversion conversion,
        Set<Long> faultValues,
        OptionalInt bit) {

    /** Reads a channel's fields. Only the address has no default. */
    public static Point parse(Map<String, ?> fields, int firstAddress) throws InvalidSettingException {
        Form form = new Form(fields);
        Table table = form.choice("table", Table.HOLDING);
        RegisterType type = form.choice("data.type", RegisterType.INT16);
        if (!form.has("address")) {
            throw new InvalidSettingException("address", "is empty: enter the number from the PLC's manual");
        }
        int width = table.holdsBits() ? 1 : type.registers();
        int address = form.integer("address", 0, firstAddress, Table.SIZE - width + firstAddress);
        OptionalInt bit = form.has("bit") && !table.holdsBits()
                ? OptionalInt.of(form.integer("bit", 0, 0, type.width() - 1))
                : OptionalInt.empty();
        return new Point(
                form.integer("unit.id", 1, 0, 255),
                table,
                address - firstAddress,
                table.noun() + " " + address,
                type,
                form.choice("word.order", WordOrder.ABCD),
                Conversion.parse(form),
                faultValues(form.text("fault.values", "auto"), type, bit.isPresent()),
                bit);
    }

    private static Set<Long> faultValues(String text, RegisterType type, boolean statusWord)
            throws InvalidSettingException {
        Set<Long> values = new HashSet<>();
        for (String item : text.toLowerCase(Locale.ROOT).split("\\s*[,;\\s]\\s*", -1)) {
            if (item.equals("auto")) {
                values.addAll(statusWord ? Set.of() : type.usualFaultValues());
            } else if (!item.equals("none")) {
                String expected = "auto, none, or unscaled " + Form.spelling(type) + " values such as 0x8000,-999";
                values.add(type.bits(item).orElseThrow(() -> Form.invalid("fault.values", expected, text)));
            }
        }
        return Set.copyOf(values);
    }

    /** The address after this point's last. */
    int end() {
        return address + (table.holdsBits() ? 1 : type.registers());
    }

    /** Whether every value that this point can give is a whole number. */
    public boolean isWhole() {
        return table.holdsBits() || bit.isPresent() || (type != RegisterType.FLOAT32 && conversion.isWhole());
    }

    /** This point's value among entries that were read from {@code firstAddress} on. */
    Outcome decode(int[] entries, int firstAddress) {
        if (table.holdsBits()) {
            return new Outcome.Value(BigDecimal.valueOf(entries[address - firstAddress]));
        }
        long bits = type.select(order.join(entries, address - firstAddress, type.registers()));
        if (faultValues.contains(bits)) {
            return failure("it holds the fault value " + hex(bits)
                    + ", which marks a probe that is open, shorted or not ready. Check"
                    + " the sensor and its wiring; if that is a real reading, set the fault values to none");
        }
        if (bit.isPresent()) {
            return new Outcome.Value(BigDecimal.valueOf((bits >> bit.getAsInt()) & 1));
        }
        return type.number(bits)
                .<Outcome>map(number -> new Outcome.Value(conversion.apply(number)))
                .orElseGet(() ->
                        failure("it holds " + hex(bits) + ", which is not a number. Check the sensor and word order"));
    }

    Outcome.Failure failure(String reason) {
        return new Outcome.Failure(label + ": " + reason);
    }

    private static String hex(long bits) {
        return "0x%04X".formatted(bits);
    }
}
