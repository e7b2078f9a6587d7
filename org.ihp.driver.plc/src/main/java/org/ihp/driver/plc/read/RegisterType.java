package org.ihp.driver.plc.read;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** How a number is held in registers. */
public enum RegisterType {
    INT16,
    UINT16,
    INT32,
    UINT32,
    FLOAT32,
    /** The lower half of a register, from 0 to 255. */
    LOW_BYTE,
    HIGH_BYTE,
    /** One register whose top bit is the sign and whose other bits are the size. */
    SIGN_MAGNITUDE;

    private static final long SIGN = 0x8000;

    public int registers() {
        return this == INT32 || this == UINT32 || this == FLOAT32 ? 2 : 1;
    }

    /** How many bits the value has. */
    int width() {
        return this == LOW_BYTE || this == HIGH_BYTE ? 8 : 16 * registers();
    }

    /** The value's own bits among those of its registers. */
    public long select(long registerBits) {
        return (this == HIGH_BYTE ? registerBits >> 8 : registerBits) & ((1L << width()) - 1);
    }

    /** The number that these bits mean; none for a float's NaN and infinities. */
    public Optional<BigDecimal> number(long bits) {
        return switch (this) {
            case INT16 -> Optional.of(BigDecimal.valueOf((short) bits));
            case INT32 -> Optional.of(new BigDecimal((int) bits));
            case UINT16, UINT32, LOW_BYTE, HIGH_BYTE -> Optional.of(BigDecimal.valueOf(bits));
            case SIGN_MAGNITUDE -> Optional.of(BigDecimal.valueOf(bits < SIGN ? bits : SIGN - bits));
            // By way of its text, a float's 21.3 stays 21.3 rather than 21.299999237.
            case FLOAT32 ->
                Optional.of(Float.intBitsToFloat((int) bits))
                        .filter(Float::isFinite)
                        .map(value -> new BigDecimal(Float.toString(value)));
        };
    }

    /** The bits with which controllers commonly mark a broken probe, or (0x7FFE, 0x7FFD) a value not yet there. */
    Set<Long> usualFaultValues() {
        return switch (this) {
            case INT16 -> Set.of(0x7FFDL, 0x7FFEL, 0x7FFFL, 0x8000L);
            case UINT16 -> Set.of(0x7FFDL, 0x7FFEL, 0x7FFFL, 0x8000L, 0xFFFFL);
            // Here 0x8000 is a true reading just below zero.
            case SIGN_MAGNITUDE -> Set.of(0x7FFDL, 0x7FFEL, 0x7FFFL, 0xFFFFL);
            case LOW_BYTE, HIGH_BYTE -> Set.of(0xFFL);
            case INT32 -> Set.of(0x7FFF_FFFFL, 0x8000_0000L);
            case UINT32 -> Set.of(0x7FFF_FFFFL, 0x8000_0000L, 0xFFFF_FFFFL);
            case FLOAT32 -> Set.of(0x7F7F_FFFFL, 0xFF7F_FFFFL);
        };
    }

    /** The bits of a number as a manual writes it, signed or not; none if it does not fit. */
    Optional<Long> bits(String text) {
        boolean hexadecimal = text.toLowerCase(Locale.ROOT).startsWith("0x");
        if (this == FLOAT32 && !hexadecimal) {
            return Form.number(text).map(number -> Integer.toUnsignedLong(Float.floatToIntBits(number.floatValue())));
        }
        long size = 1L << width();
        return Form.number(text)
                .filter(number -> Form.isWhole(number) && number.doubleValue() >= -0.5 * size)
                .filter(number -> number.doubleValue() < (double) size)
                .map(BigDecimal::longValue)
                .map(number -> this == SIGN_MAGNITUDE && number < 0 ? SIGN - number : number)
                .map(number -> number & (size - 1));
    }
}
