package org.ihp.tools.fleet.link;

import java.io.PrintWriter;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import javax.net.ssl.SSLException;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallbackExtended;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.MqttTopic;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.ihp.msfa.api.RefusedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The connection to the fleet's broker. Once it has been made, it comes back by itself, subscriptions included. */
public final class Broker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Broker.class);
    private static final int MOST_IN_FLIGHT = 65_535;
    private static final int LONGEST_RECONNECT_PAUSE_MILLIS = 10_000;
    private static final int GOODBYE_MILLIS = 2_000;
    private static final long RECONNECT_NANOS = 5_000_000_000L;

    private final MqttAsyncClient client;
    private final Topics topics;
    private final ClientId id;
    private final Duration timeout;
    private final PrintWriter err;
    private final Map<String, BiConsumer<String, byte[]>> subscriptions = new ConcurrentHashMap<>();

    private Broker(MqttAsyncClient client, Topics topics, ClientId id, Duration timeout, PrintWriter err) {
        this.client = client;
        this.topics = topics;
        this.id = id;
        this.timeout = timeout;
        this.err = err;
    }

    static Broker connect(
            String uri, MqttConnectOptions options, Topics topics, ClientId id, Duration timeout, PrintWriter err) {
        // Left to choose, Paho answers any failure by trying MQTT 3.1, and reports only that.
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setConnectionTimeout((int) Math.max(1, timeout.toSeconds()));
        options.setMaxInflight(MOST_IN_FLIGHT);
        options.setAutomaticReconnect(true);
        options.setMaxReconnectDelay(LONGEST_RECONNECT_PAUSE_MILLIS);
        Broker broker = null;
        try {
            broker = new Broker(
                    new MqttAsyncClient(uri, topics.client(), new MemoryPersistence()), topics, id, timeout, err);
            broker.client.setCallback(broker.new Events());
            broker.client.connect(options).waitForCompletion(2 * timeout.toMillis());
            return broker;
        } catch (MqttException e) {
            if (broker != null) {
                broker.close();
            }
            throw new RefusedException("Cannot connect to " + uri + ": " + advice(e), e);
        }
    }

    private static String advice(MqttException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CertificateException) {
                return "its certificate is not accepted (" + cause.getMessage() + "). Use the host name that the"
                        + " certificate was made for, and give the authority that signed it with --ca.";
            }
        }
        Throwable cause = failure.getCause();
        if (cause instanceof SSLException) {
            return "TLS failed (" + cause.getMessage() + "). Check that the port speaks TLS, and whether the broker"
                    + " wants a client certificate (--identity).";
        }
        if (cause instanceof UnknownHostException) {
            return "the name is unknown. Check its spelling.";
        }
        return switch (failure.getReasonCode()) {
            case MqttException.REASON_CODE_FAILED_AUTHENTICATION, MqttException.REASON_CODE_NOT_AUTHORIZED ->
                "it refused the user name or password. Check --user, and --password-file or IHP_PASSWORD.";
            case MqttException.REASON_CODE_INVALID_CLIENT_ID -> "it refused the client id. Set one with --client-id.";
            case MqttException.REASON_CODE_CONNECTION_LOST ->
                "it hung up. Check the user name and password, and whether the port wants ssl://.";
            default ->
                (cause == null || cause.getMessage() == null ? failure : cause).getMessage()
                        + ". Check the host, the port, and any firewall on the way.";
        };
    }

    public Topics topics() {
        return topics;
    }

    /** How long an answer may take. */
    public Duration timeout() {
        return timeout;
    }

    /** The listener is given topic and payload, one message at a time, and must not wait for another message. */
    public void subscribe(String filter, BiConsumer<String, byte[]> listener) {
        try {
            MqttTopic.validate(filter, true);
            subscriptions.put(filter, listener);
            if (grantedQos(filter) == MqttException.REASON_CODE_SUBSCRIBE_FAILED) {
                throw new MqttException(MqttException.REASON_CODE_NOT_AUTHORIZED);
            }
        } catch (MqttException | IllegalArgumentException e) {
            throw new RefusedException(
                    "Cannot subscribe to " + filter + " (" + e.getMessage()
                            + "). Check --account, and what the broker lets this user read.",
                    e);
        }
    }

    /** A connection that drops just now is given the time to come back. */
    private int grantedQos(String filter) throws MqttException {
        long deadline = System.nanoTime() + Math.max(timeout.toNanos(), RECONNECT_NANOS);
        while (true) {
            try {
                IMqttToken granted = client.subscribe(filter, 1);
                granted.waitForCompletion(Math.max(timeout.toMillis(), RECONNECT_NANOS / 1_000_000));
                return granted.getGrantedQos()[0];
            } catch (MqttException e) {
                if (System.nanoTime() - deadline > 0) {
                    throw e;
                }
                LockSupport.parkNanos(RECONNECT_NANOS / 50);
            }
        }
    }

    /** At QoS 0: at any other, the broker may keep a request for an absent gateway, to be carried out days later. */
    void publish(String topic, byte[] payload) {
        try {
            client.publish(topic, payload, 0, false);
        } catch (MqttException e) {
            LOG.debug("A message to {} was not sent, and will count as unanswered", topic, e);
        }
    }

    boolean isConnected() {
        return client.isConnected();
    }

    @Override
    public void close() {
        subscriptions.clear();
        try {
            if (client.isConnected()) {
                client.disconnect(0).waitForCompletion(GOODBYE_MILLIS);
            } else {
                client.disconnectForcibly(0, 1, false);
            }
            client.close(true);
        } catch (MqttException e) {
            LOG.debug("The connection to the broker did not close cleanly", e);
        } finally {
            id.close();
        }
    }

    private final class Events implements MqttCallbackExtended {
        @Override
        public void messageArrived(String topic, MqttMessage message) {
            subscriptions.forEach((filter, listener) -> {
                if (MqttTopic.isMatched(filter, topic)) {
                    listener.accept(topic, message.getPayload());
                }
            });
        }

        @Override
        public void connectionLost(Throwable cause) {
            err.println("The connection to the broker is lost; trying again. Messages are missed until it is back.");
        }

        @Override
        public void connectComplete(boolean again, String uri) {
            if (!again) {
                return;
            }
            try {
                for (String filter : subscriptions.keySet()) {
                    client.subscribe(filter, 1);
                }
                err.println("The connection to the broker is back.");
            } catch (MqttException e) {
                connectionLost(e);
            }
        }

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {
            // Only a reply shows that a request arrived.
        }
    }
}
