package org.ihp.driver.plc;

import java.util.List;
import org.eclipse.kura.core.configuration.metatype.Tad;
import org.eclipse.kura.core.configuration.metatype.Toption;
import org.eclipse.kura.core.configuration.metatype.Tscalar;
import org.eclipse.kura.driver.ChannelDescriptor;
import org.ihp.driver.plc.link.Table;
import org.ihp.driver.plc.read.Conversion;
import org.ihp.driver.plc.read.Form;
import org.ihp.driver.plc.read.RegisterType;
import org.ihp.driver.plc.read.WordOrder;
import org.jspecify.annotations.Nullable;

/** The columns that this driver adds to an asset's channel table. {@link Point} reads their values. */
final class ChannelFields implements ChannelDescriptor {
    @Override
    public List<Tad> getDescriptor() {
        return List.of(
                range(field("unit.id", Tscalar.INTEGER, "1", "The device's Modbus address (slave id)."), 255),
                choice(
                        "table",
                        Table.HOLDING,
                        "Holding (4xxxx) or input (3xxxx) registers for numbers; coil or discrete for on/off."),
                // Without a default, a forgotten address is an error rather than register 0's value.
                range(
                        field("address", Tscalar.INTEGER, null, "The register's number, without a leading 4 or 3."),
                        Table.SIZE),
                choice("data.type", RegisterType.INT16, "How the number is held. Temperatures are usually int16."),
                choice("word.order", WordOrder.ABCD, "The order of the bytes. If a 32-bit value is absurd, try CDAB."),
                field(
                        "scale",
                        Tscalar.DOUBLE,
                        "1.0",
                        "Multiplies the register: 0.1 if 215 means 21.5. Leave it at 1 if Kura's own scale box is filled in."),
                field("offset", Tscalar.DOUBLE, "0.0", "Added after scaling: -30 if the register counts from -30."),
                choice(
                        "degrees",
                        Conversion.Degrees.C,
                        "F or K if the device gives that; the value is turned into °C. C changes nothing."),
                field(
                        "fault.values",
                        Tscalar.STRING,
                        "auto",
                        "Unscaled values that mean a broken probe: auto (0x7FFF, 0x8000 and the like), none, or a list"
                                + " such as auto,-999."),
                range(field("bit", Tscalar.INTEGER, null, "For on/off in a status word: its bit, 0 the lowest."), 31));
    }

    private static Tad field(String id, Tscalar type, @Nullable String fallback, String help) {
        Tad field = new Tad();
        field.setId(id);
        // Kura's table has columns "scale" and "offset" of its own.
        field.setName(id.equals("scale") || id.equals("offset") ? "register." + id : id);
        field.setType(type);
        field.setDescription(help);
        field.setRequired(fallback != null);
        if (fallback != null) {
            field.setDefault(fallback);
        }
        return field;
    }

    private static Tad range(Tad field, int max) {
        field.setMin("0");
        field.setMax(Integer.toString(max));
        return field;
    }

    private static Tad choice(String id, Enum<?> fallback, String help) {
        Tad field = field(id, Tscalar.STRING, Form.spelling(fallback), help);
        for (Enum<?> choice : fallback.getDeclaringClass().getEnumConstants()) {
            Toption option = new Toption();
            option.setLabel(Form.spelling(choice));
            option.setValue(Form.spelling(choice));
            field.setOption(option);
        }
        return field;
    }
}
