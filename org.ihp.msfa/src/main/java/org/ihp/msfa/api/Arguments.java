package org.ihp.msfa.api;

import java.io.InputStream;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One request's values for the {@link Parameter}s, however it came. A bad or missing one throws {@link RefusedException}. */
public final class Arguments {
    private static final int LONGEST_QUOTE = 60;
    private static final Instant END_OF_TIME = Instant.parse("9999-12-31T23:59:59Z");

    private final UnaryOperator<String> values;
    private final InputStream body;

    /**
     * @param values gives the text for a parameter's key; empty if it is absent
     * @param body a file or a piece of one; may be empty
     */
    public Arguments(UnaryOperator<String> values, InputStream body) {
        this.values = values;
        this.body = body;
    }

    /** Without a body. */
    public Arguments(UnaryOperator<String> values) {
        this(values, InputStream.nullInputStream());
    }

    /** Part of a caller's text, short and plain enough to repeat in a message. */
    public static String quote(String text) {
        String plain = text.substring(0, Math.min(text.length(), LONGEST_QUOTE)).replaceAll("\\p{Cc}", " ");
        return "'" + plain + (text.length() > LONGEST_QUOTE ? "...'" : "'");
    }

    public boolean has(Parameter parameter) {
        return !given(parameter).isEmpty();
    }

    public String name(Parameter parameter) {
        if (!has(parameter) || given(parameter).length() > ChangeRequest.MAX_NAME_LENGTH) {
            throw wrong(parameter, "a name of at most " + ChangeRequest.MAX_NAME_LENGTH + " characters");
        }
        return given(parameter);
    }

    /** False if it is absent. */
    public boolean flag(Parameter parameter) {
        if (!given(parameter).matches("(?i)true|false|")) {
            throw wrong(parameter, "true or false");
        }
        return Boolean.parseBoolean(given(parameter));
    }

    public double number(Parameter parameter) {
        return number(parameter, false);
    }

    public long whole(Parameter parameter) {
        return (long) number(parameter, true);
    }

    public long whole(Parameter parameter, long otherwise) {
        return has(parameter) ? whole(parameter) : otherwise;
    }

    /** From {@code from} up to {@code to}; both are needed. */
    public Period period() {
        return between(time(Parameter.FROM), time(Parameter.TO));
    }

    /** As {@link #period}, or null if neither end is given. */
    public @Nullable Period periodIfAny() {
        return has(Parameter.FROM) || has(Parameter.TO) ? period() : null;
    }

    /** As {@link #period}, but an absent end is left open. */
    public Period openPeriod() {
        return between(
                has(Parameter.FROM) ? time(Parameter.FROM) : Instant.EPOCH,
                has(Parameter.TO) ? time(Parameter.TO) : END_OF_TIME);
    }

    InputStream body() {
        return body;
    }

    Upload file() {
        return has(Parameter.UPLOAD) ? new Upload.Sent(name(Parameter.UPLOAD)) : new Upload.Attached(body);
    }

    private String given(Parameter parameter) {
        return values.apply(parameter.key()).strip();
    }

    private double number(Parameter parameter, boolean whole) {
        String text = given(parameter);
        double value =
                text.matches("[0-9]{1,12}(\\.[0-9]{1,20})?(E-?[0-9]{1,2})?") ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= (double) parameter.least() && value <= (double) parameter.most())
                || (whole && value != Math.rint(value))) {
            throw wrong(
                    parameter,
                    (whole ? "a whole number" : "a number") + " from " + parameter.least() + " to " + parameter.most());
        }
        return value;
    }

    private static Period between(Instant from, Instant to) {
        if (!to.isAfter(from)) {
            throw new RefusedException("The period must end (" + to + ") after it starts (" + from + ").");
        }
        return new Period(from, to);
    }

    private Instant time(Parameter parameter) {
        String wanted =
                "a time from 1970 on with its zone, such as 2026-03-01T08:00:00Z, a date, or milliseconds since 1970";
        String text = given(parameter);
        Instant time;
        try {
            if (text.matches("[0-9]{12,15}")) {
                time = Instant.ofEpochMilli(Long.parseLong(text));
            } else if (text.contains("T")) {
                time = OffsetDateTime.parse(text).toInstant();
            } else {
                time = LocalDate.parse(text).atStartOfDay(ZoneOffset.UTC).toInstant();
            }
        } catch (DateTimeException e) {
            throw wrong(parameter, wanted);
        }
        if (time.isBefore(Instant.EPOCH) || time.isAfter(END_OF_TIME)) {
            throw wrong(parameter, wanted);
        }
        return time;
    }

    private RefusedException wrong(Parameter parameter, String wanted) {
        return new RefusedException("The parameter " + parameter.key() + " must be " + wanted
                + (has(parameter) ? ", not " + quote(given(parameter)) + "." : "; it is missing."));
    }
}
