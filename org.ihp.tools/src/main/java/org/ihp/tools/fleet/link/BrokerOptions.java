package org.ihp.tools.fleet.link;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.io.Failures;
import org.ihp.tools.log.FlagValues;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The flags that say how to reach the fleet's broker, as a picocli mixin. Most can come from the environment. */
public final class BrokerOptions {
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)(tcp|mqtt|ssl|tls|mqtts)://(\\[[\\p{XDigit}:.]+]|[\\w.-]+)(?::(\\d{1,5}))?/?");
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d+){3}|\\[::1]");

    @Option(
            scope = ScopeType.INHERIT,
            names = "--broker",
            paramLabel = "URL",
            defaultValue = "${env:IHP_BROKER}",
            description = "ssl://HOST:8883, or tcp://HOST:1883 without TLS. Or set IHP_BROKER.")
    private @Nullable String broker;

    @Option(
            scope = ScopeType.INHERIT,
            names = "--account",
            paramLabel = "NAME",
            defaultValue = "${env:IHP_ACCOUNT}",
            description = "The account name in the gateways' cloud connection. Or set IHP_ACCOUNT.")
    private @Nullable String account;

    @Option(
            scope = ScopeType.INHERIT,
            names = "--user",
            paramLabel = "NAME",
            defaultValue = "${env:IHP_USER}",
            description = "The broker's user. Or set IHP_USER. The password is taken from --password-file or"
                    + " IHP_PASSWORD, or asked for.")
    private @Nullable String user;

    @Option(
            scope = ScopeType.INHERIT,
            names = "--password-file",
            paramLabel = "FILE",
            defaultValue = "${env:IHP_PASSWORD_FILE}",
            description = "A file whose first line is the password. Or set IHP_PASSWORD_FILE.")
    private @Nullable Path passwordFile;

    @Option(
            scope = ScopeType.INHERIT,
            names = "--password",
            paramLabel = "TEXT",
            description = "The password itself, where every user of this computer can see it.")
    private @Nullable String password;

    @Option(
            scope = ScopeType.INHERIT,
            names = "--ca",
            paramLabel = "FILE",
            defaultValue = "${env:IHP_CA}",
            description = "The certificates to trust, in PEM form, instead of Java's. Or set IHP_CA.")
    private @Nullable Path authorities;

    @Option(
            scope = ScopeType.INHERIT,
            names = "--identity",
            paramLabel = "FILE",
            defaultValue = "${env:IHP_IDENTITY}",
            description = "A client certificate and key (PKCS #12), opened by IHP_IDENTITY_PASSWORD. Or set"
                    + " IHP_IDENTITY.")
    private @Nullable Path identity;

    @Option(
            scope = ScopeType.INHERIT,
            names = "--client-id",
            paramLabel = "ID",
            defaultValue = "${env:IHP_CLIENT_ID}",
            description =
                    "This program's MQTT name. Or set IHP_CLIENT_ID. Default: made from your user name and computer.")
    private @Nullable String clientId;

    @Option(
            scope = ScopeType.INHERIT,
            names = "--control-prefix",
            paramLabel = "TOPIC",
            description = "Kura's topic.control-prefix. Default: $EDC.")
    private String controlPrefix = "$EDC";

    @Option(
            scope = ScopeType.INHERIT,
            names = "--timeout",
            paramLabel = "TIME",
            description = "How long to wait for an answer. Default: 15s.")
    private String timeout = "15s";

    /** Who is asking, for the gateway's records. */
    public String user() {
        return Objects.requireNonNullElse(user, System.getProperty("user.name", ""));
    }

    public Broker connect(PrintWriter err) {
        if (broker == null || account == null) {
            throw new RefusedException("Give --broker and --account, or set IHP_BROKER and IHP_ACCOUNT.");
        }

        Duration patience = FlagValues.duration("--timeout", timeout);
        if (patience.isZero() || patience.toHours() > 0) {
            throw new RefusedException("--timeout must be above 0 and under an hour, not " + timeout + ".");
        }
        Matcher address = ADDRESS.matcher(broker);
        if (!address.matches()) {
            // The text is not repeated, since it may hold a password.
            throw new RefusedException("--broker must be ssl://HOST:PORT or tcp://HOST:PORT, with nothing else in it.");
        }
        boolean tls = !address.group(1).toLowerCase(Locale.ROOT).matches("tcp|mqtt");
        int port = Integer.parseInt(Objects.requireNonNullElse(address.group(3), tls ? "8883" : "1883"));
        if (port < 1 || port > 65_535) {
            throw new RefusedException("The broker's port must be from 1 to 65535, not " + port + ".");
        }
        MqttConnectOptions options = new MqttConnectOptions();
        secure(options, tls);
        signIn(options);
        if (!tls
                && options.getPassword() != null
                && !LOOPBACK.matcher(address.group(2)).matches()) {
            err.println("The password is sent unencrypted. Use ssl:// if the broker offers it.");
        }
        String uri = (tls ? "ssl://" : "tcp://") + address.group(2) + ":" + port;
        ClientId id = clientId == null ? ClientId.claim() : ClientId.of(clientId);
        try {
            return Broker.connect(uri, options, new Topics(controlPrefix, account, id.text()), id, patience, err);
        } catch (RuntimeException e) {
            id.close();
            throw e;
        }
    }

    private void secure(MqttConnectOptions options, boolean tls) {
        if (tls) {
            String secret = Objects.requireNonNullElse(System.getenv("IHP_IDENTITY_PASSWORD"), "");
            options.setSocketFactory(Tls.sockets(authorities, identity, secret.toCharArray()));
            options.setHttpsHostnameVerificationEnabled(true);
        } else if (authorities != null || identity != null) {
            throw new RefusedException("--ca and --identity are for TLS, and tcp:// has none. Use ssl://.");
        }
    }

    private void signIn(MqttConnectOptions options) {
        if (user == null) {
            if (password != null || passwordFile != null) {
                throw new RefusedException("A password needs --user or IHP_USER.");
            }
            return;
        }
        options.setUserName(user);
        char[] secret = secret();
        if (secret != null) {
            options.setPassword(secret);
        }
    }

    private char @Nullable [] secret() {
        if (password != null) {
            return password.toCharArray();
        }
        if (passwordFile != null) {
            try (BufferedReader lines = Files.newBufferedReader(passwordFile)) {
                return Objects.requireNonNullElse(lines.readLine(), "").toCharArray();
            } catch (IOException e) {
                throw Failures.cannotRead(passwordFile, e);
            }
        }
        String inherited = System.getenv("IHP_PASSWORD");
        if (inherited != null) {
            return inherited.toCharArray();
        }
        Console console = System.console();
        return console == null ? null : console.readPassword("Password for %s: ", user);
    }
}
