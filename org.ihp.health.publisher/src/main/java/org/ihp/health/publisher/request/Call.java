package org.ihp.health.publisher.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.health.publisher.message.MessageJson;
import org.ihp.health.publisher.message.TopicLevel;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.RefusedException;
import org.jspecify.annotations.Nullable;

/** One request's parameters, which are its metrics. Each may be text or have its natural type. */
final class Call {
    static final int LONGEST_TEXT = ChangeRequest.MAX_REASON_LENGTH;
    static final int LARGEST_BODY = 16 << 20;
    static final Set<String> OF_EVERY_CHANGE = Set.of("by", "why", "change_id");

    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_QUOTE = 60;
    private static final Instant END_OF_TIME = Instant.parse("9999-12-31T23:59:59Z");

    private final String route;
    private final List<String> levels;
    private final KuraPayload payload;

    Call(String verb, List<String> levels, KuraPayload payload) {
        this.route = verb + " " + String.join("/", levels);
        this.levels = levels;
        this.payload = payload;
    }

    /** Part of a caller's text, short and plain enough to repeat in a message. */
    static String quote(String text) {
        String plain = text.substring(0, Math.min(text.length(), LONGEST_QUOTE)).replaceAll("\\p{Cc}", " ");
        return "'" + plain + (text.length() > LONGEST_QUOTE ? "...'" : "'");
    }

    /** A misspelt parameter would silently change what is done. Names with a dot are Kura's and Kapua's own. */
    void refuseOtherThan(Set<String> known) {
        for (String name : payload.metrics().keySet()) {
            if (!name.contains(".") && !known.contains(name)) {
                throw new RefusedException("This request has no parameter " + quote(name) + ". It takes "
                        + (known.isEmpty() ? "none" : String.join(", ", new TreeSet<>(known))) + ".");
            }
        }
    }

    /** The event, job or model version that the topic names. */
    String item() {
        return TopicLevel.decode(levels.get(3));
    }

    int version() {
        if (!item().matches("[0-9]{1,9}")) {
            throw new RefusedException("A model version is a whole number, not " + quote(item()) + ".");
        }
        return Integer.parseInt(item());
    }

    /** Empty if it is absent. */
    String text(String name) {
        Object value = payload.getMetric(name);
        if (value instanceof byte[]) {
            throw new RefusedException("The parameter " + name + " must not be binary.");
        }
        String text = Objects.toString(value, "");
        if (text.length() > LONGEST_TEXT) {
            throw new RefusedException("The parameter " + name + " has " + text.length() + " characters; the limit is "
                    + LONGEST_TEXT + ".");
        }
        return text.strip();
    }

    boolean has(String name) {
        return !text(name).isEmpty();
    }

    boolean flag(String name) {
        if (!text(name).matches("(?i)true|false|")) {
            throw wrong(name, "true or false");
        }
        return Boolean.parseBoolean(text(name));
    }

    double number(String name, int least, int most) {
        double value = text(name).matches("[0-9]{1,12}(\\.[0-9]{1,20})?(E-?[0-9]{1,2})?")
                ? Double.parseDouble(text(name))
                : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw wrong(name, "a number from " + least + " to " + most);
        }
        return value;
    }

    /** From {@code from} up to {@code to}; both are needed. */
    Period period() {
        return between(time("from"), time("to"));
    }

    /** As {@link #period}, but an absent end is left open. */
    Period openPeriod() {
        return between(has("from") ? time("from") : Instant.EPOCH, has("to") ? time("to") : END_OF_TIME);
    }

    private static Period between(Instant from, Instant to) {
        if (!to.isAfter(from)) {
            throw new RefusedException("The period must end (" + to + ") after it starts (" + from + ").");
        }
        return new Period(from, to);
    }

    private Instant time(String name) {
        String wanted =
                "a time from 1970 on with its zone, such as 2026-03-01T08:00:00Z, a date, or milliseconds since 1970";
        String text = text(name);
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
            throw wrong(name, wanted);
        }
        if (time.isBefore(Instant.EPOCH) || time.isAfter(END_OF_TIME)) {
            throw wrong(name, wanted);
        }
        return time;
    }

    byte[] body() {
        byte[] body = requireNonNullElse(payload.getBody(), new byte[0]);
        if (body.length > LARGEST_BODY) {
            throw new RefusedException("The body has " + body.length + " bytes; the limit is " + (LARGEST_BODY >> 20)
                    + " MiB. Gzip it, or send it in parts.");
        }
        return body;
    }

    /** The broker vouches for no name, so the record also says which client the request came from. */
    ChangeRequest change() {
        if (text("by").length() > LONGEST_NAME) {
            throw wrong("by", "at most " + LONGEST_NAME + " characters long");
        }
        String client = "remote client " + quote(text("requester.client.id"));
        return new ChangeRequest(has("by") ? text("by") + " (" + client + ")" : client, text("why"), changeId());
    }

    /** The same for a repeated request, and different if a caller reuses an id for something else. */
    private @Nullable String changeId() {
        if (!has("change_id") && !has("request.id")) {
            return null;
        }
        List<String> parts = new ArrayList<>(List.of(route));
        parts.addAll(
                has("change_id")
                        ? List.of(text("change_id"))
                        : List.of(text("requester.client.id"), text("request.id")));
        Stream.of("from", "to", "force", "hours").map(this::text).forEach(parts::add);
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(MessageJson.of(parts).getBytes(UTF_8));
            return "remote-" + HexFormat.of().formatHex(digest.digest(body()), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    private RefusedException wrong(String name, String wanted) {
        return new RefusedException("The parameter " + name + " must be " + wanted
                + (has(name) ? ", not " + quote(text(name)) + "." : "; it is missing."));
    }
}
