package org.ihp.driver.plc.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * From a register's number to the channel's value: scaled, then offset, then turned into °C.
 *
 * @param laterScale Kura's own scale box, which the asset applies to whatever the driver gives
 */
public record Conversion(BigDecimal scale, BigDecimal offset, Degrees degrees, BigDecimal laterScale) {
    private static final BigDecimal FREEZING_FAHRENHEIT = BigDecimal.valueOf(32);
    private static final BigDecimal FAHRENHEIT_PER_KELVIN = new BigDecimal("1.8");
    private static final BigDecimal FREEZING_KELVIN = new BigDecimal("273.15");
    private static final int DECIMALS = 4;

    /** The scale on which a device gives temperatures. {@code C} leaves any value as it is. */
    public enum Degrees {
        C,
        F,
        K
    }

    static Conversion parse(Form form) throws InvalidSettingException {
        return new Conversion(
                form.factor("scale"),
                form.decimal("offset"),
                form.choice("degrees", Degrees.C),
                Form.number(form.text("+scale", "1"))
                        .filter(number -> number.signum() != 0)
                        .orElse(BigDecimal.ONE));
    }

    /** The scale may stand in either box, so Kura's is allowed for before the offset and the degrees. */
    BigDecimal apply(BigDecimal number) {
        BigDecimal scaled = number.multiply(scale);
        if (offset.signum() == 0 && degrees == Degrees.C) {
            return scaled;
        }
        BigDecimal value = scaled.multiply(laterScale).add(offset);
        BigDecimal celsius =
                switch (degrees) {
                    case C -> value;
                    case F ->
                        value.subtract(FREEZING_FAHRENHEIT)
                                .divide(FAHRENHEIT_PER_KELVIN, DECIMALS, RoundingMode.HALF_EVEN);
                    case K -> value.subtract(FREEZING_KELVIN);
                };
        return celsius.divide(laterScale, MathContext.DECIMAL128);
    }

    /** Whether whole numbers stay whole. */
    boolean isWhole() {
        return degrees == Degrees.C && Form.isWhole(scale) && Form.isWhole(offset);
    }

    /** Whether both boxes hold the same scale, which is nearly always one scale entered twice. */
    public boolean isScaledTwice() {
        return scale.compareTo(BigDecimal.ONE) != 0 && scale.floatValue() == laterScale.floatValue();
    }
}
