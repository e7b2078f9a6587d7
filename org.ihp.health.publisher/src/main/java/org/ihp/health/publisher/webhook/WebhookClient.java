package org.ihp.health.publisher.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.ihp.health.publisher.message.Message;
import org.ihp.msfa.api.RefusedException;
import org.jspecify.annotations.Nullable;

/** Posts to one address. It checks the server's certificate, follows no redirect, and reads no answer's body. */
final class WebhookClient {
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private final URI address;
    private final WebhookFormat format;
    private final String authorization;
    private final List<Certificate> trusted;
    private @Nullable HttpClient http;

    /** @throws RefusedException if a setting cannot be used; its text is never repeated, nor kept in a cause */
    WebhookClient(WebhookSettings settings) {
        address = address(settings.url());
        format = settings.format().at(address);
        authorization = authorization(settings.token(), address.getUserInfo());
        trusted = certificates(settings.certificate());
    }

    /** Waits for the answer. */
    PostResult post(Message message, String text, Instant now) {
        WebhookFormat.Post post = format.post(message, text);
        try {
            HttpRequest.Builder request = HttpRequest.newBuilder(address)
                    .timeout(PATIENCE)
                    .header("User-Agent", "IHP-Health")
                    .POST(HttpRequest.BodyPublishers.ofString(post.body(), UTF_8));
            post.headers().forEach(request::header);
            if (!authorization.isEmpty()) {
                request.header("Authorization", authorization);
            }
            // As a stream, so that an endless body can neither hold the thread nor fill the heap.
            HttpResponse<InputStream> answer = http().send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            answer.body().close();
            return PostResult.of(answer, now);
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            return PostResult.of(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return PostResult.failed("the publisher is stopping.");
        }
    }

    /** Made at the first post, since loading Java's authorities takes a small gateway seconds. */
    private synchronized HttpClient http() throws GeneralSecurityException, IOException {
        if (http == null) {
            http = HttpClient.newBuilder()
                    // Asked over plain http to upgrade to HTTP/2, some servers lose the body.
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(HttpClient.Redirect.NEVER)
                    .sslContext(tls())
                    .build();
        }
        return http;
    }

    /** Not Java's default context, which any other bundle could have replaced with a careless one. */
    private SSLContext tls() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        for (Certificate certificate : trusted) {
            store.setCertificateEntry("trusted" + store.size(), certificate);
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(trusted.isEmpty() ? null : store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }

    private static URI address(String url) {
        URI address;
        try {
            // Browsers take these as they are, and ntfy's templates are written with them.
            address = new URI(url.replace("{", "%7B")
                    .replace("}", "%7D")
                    .replace("|", "%7C")
                    .replace(" ", "%20"));
        } catch (URISyntaxException e) {
            address = URI.create("");
        }
        if (address.getHost() == null
                || address.getPort() > 65_535
                || !String.valueOf(address.getScheme()).matches("(?i)https?")) {
            throw new RefusedException("webhook.url must be a whole address that starts with https:// or http://.");
        }
        return address;
    }

    private static String authorization(String token, @Nullable String login) {
        if (!token.chars().allMatch(c -> c >= ' ' && c <= '~')) {
            throw new RefusedException("webhook.token must be one line of ASCII characters.");
        }
        if (!token.isEmpty()) {
            return token.matches("(?i)(Bearer|Basic) .*") ? token : "Bearer " + token;
        }
        return login == null ? "" : "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
    }

    private static List<Certificate> certificates(String pem) {
        if (pem.isEmpty()) {
            return List.of();
        }
        try {
            List<Certificate> found = List.copyOf(CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(pem.getBytes(UTF_8))));
            if (found.isEmpty()) {
                throw new CertificateException("none found");
            }
            return found;
        } catch (CertificateException e) {
            throw new RefusedException(
                    "webhook.certificate must be empty, or a certificate that starts with -----BEGIN CERTIFICATE-----.",
                    e);
        }
    }
}
