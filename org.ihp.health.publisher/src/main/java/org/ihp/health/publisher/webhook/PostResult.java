package org.ihp.health.publisher.webhook;

import java.net.UnknownHostException;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertificateException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * How one post ended.
 *
 * @param status of the HTTP answer, or 0 if none came
 * @param failure the cause and what to do, with no part of the address in it; null if the post was taken
 * @param retryAfter the pause that the server asked for
 */
record PostResult(int status, @Nullable String failure, Duration retryAfter) {
    private static final Duration LONGEST_PAUSE = Duration.ofDays(1);

    static PostResult failed(String why) {
        return new PostResult(0, why, Duration.ZERO);
    }

    static PostResult of(HttpResponse<?> answer, Instant now) {
        int status = answer.statusCode();
        if (status / 100 == 2) {
            return new PostResult(status, null, Duration.ZERO);
        }
        // A date is compared with the server's own, since the gateway's clock may be wrong.
        Instant serverNow =
                answer.headers().firstValue("Date").flatMap(PostResult::date).orElse(now);
        Duration pause = answer.headers()
                .firstValue("Retry-After")
                .map(text -> pause(text.strip(), serverNow))
                .orElse(Duration.ZERO);
        return new PostResult(status, "it answered " + status + ". " + advice(status), pause);
    }

    /** The exception's own text may hold the address, so only its type is used. */
    static PostResult of(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CertificateException) {
                return failed("its certificate is not accepted. Check the host name and the gateway's clock, or put a"
                        + " private certificate into webhook.certificate.");
            } else if (cause instanceof UnresolvedAddressException || cause instanceof UnknownHostException) {
                return failed("its host name is unknown. Check webhook.url and the gateway's network.");
            }
        }
        if (failure instanceof SSLException) {
            return failed("TLS failed. Check that the port in webhook.url is for https.");
        }
        return failed((failure instanceof HttpTimeoutException ? "it did not answer in time." : "it cannot be reached.")
                + " Check webhook.url, the network and any firewall.");
    }

    /** Whether the server objects to this message, and may well take another. */
    boolean isAboutTheMessage() {
        return status == 400 || status == 413 || status == 422;
    }

    private static String advice(int status) {
        if (status / 100 == 3) {
            return "That is a redirect, which is not followed. Put the final address into webhook.url.";
        }
        return switch (status) {
            case 401, 403 -> "Check webhook.token and webhook.url.";
            case 404, 405, 410 -> "Check webhook.url.";
            case 400, 413, 415, 422 -> "Check that webhook.format suits the service.";
            case 429 -> "It gets too many messages, and asks for a pause.";
            default -> "The trouble is at the server.";
        };
    }

    private static Duration pause(String text, Instant now) {
        Duration asked = text.matches("[0-9]{1,18}")
                ? Duration.ofSeconds(Long.parseLong(text))
                : date(text).map(time -> Duration.between(now, time)).orElse(Duration.ZERO);
        return asked.isNegative() ? Duration.ZERO : Collections.min(List.of(asked, LONGEST_PAUSE));
    }

    private static Optional<Instant> date(String text) {
        try {
            return Optional.of(ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant());
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
