package org.ihp.tools.fleet.rollout;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.URI;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.tools.fleet.link.Broker;
import org.ihp.tools.fleet.link.GatewayException;
import org.ihp.tools.fleet.link.GatewayRequest;
import org.ihp.tools.fleet.link.Requester;
import org.ihp.tools.fleet.remote.Broadcasts;
import org.ihp.tools.mqtt.PayloadCodec;

/** Has gateways download and install a package, by Kura's {@code DEPLOY-V2}. */
public final class Deployer {
    private static final int DOWNLOAD_STALL_MILLIS = 60_000;

    private final Requester requester;
    private final GatewayRequest download;
    private final long job = new SecureRandom().nextLong() >>> 1;
    private final Map<String, CompletableFuture<String>> endings = new ConcurrentHashMap<>();

    /** @param source further metrics for the download, such as its user and password */
    public Deployer(Broker broker, Requester requester, PackageFile dp, URI url, Map<String, String> source) {
        this.requester = requester;
        Map<String, Object> metrics = new HashMap<>(source);
        metrics.put("job.id", job);
        metrics.put("dp.uri", url.toASCIIString());
        metrics.put("dp.name", dp.name());
        metrics.put("dp.version", dp.version());
        // Kura knows only this value, and uses it for https too.
        metrics.put("dp.download.protocol", "HTTP");
        metrics.put("dp.download.hash", "SHA-256:" + dp.sha256());
        metrics.put("dp.download.timeout", DOWNLOAD_STALL_MILLIS);
        // Otherwise Kura installs whatever an earlier download left under this name, unchecked.
        metrics.put("dp.download.force", true);
        metrics.put("dp.install", true);
        metrics.put("dp.install.system.update", false);
        download = new GatewayRequest("DEPLOY-V2/EXEC/download", metrics, ByteString.EMPTY, false, 0);
        broker.subscribe(broker.topics().control(broker.topics().client(), "DEPLOY-V2/NOTIFY/+/+"), this::notified);
    }

    /** Throws if Kura refuses. The result is empty when the package is installed, or says why it is not. */
    CompletableFuture<String> start(String gateway) {
        CompletableFuture<String> ending = new CompletableFuture<>();
        endings.put(gateway, ending);
        try {
            requester.ask(gateway, download);
        } catch (GatewayException e) {
            // The reply alone may have been lost, so the result is still looked for.
            if (!e.isSilent()) {
                throw e;
            }
        }
        return ending;
    }

    private void notified(String topic, byte[] bytes) {
        String[] levels = topic.split("/", -1);
        CompletableFuture<String> ending = endings.get(levels[levels.length - 2]);
        if (ending == null) {
            return;
        }
        KuraPayload news;
        try {
            news = PayloadCodec.decode(bytes);
        } catch (IOException e) {
            ending.complete("Kura's report is not in its protobuf encoding.");
            return;
        }
        if (!Broadcasts.text(news, "job.id").equals(Long.toString(job))) {
            return;
        }
        if (Broadcasts.text(news, "dp.download.status").matches("FAILED|CANCELLED")) {
            ending.complete(("The download failed: the gateway cannot fetch --url, or another file is there. "
                            + Broadcasts.text(news, "dp.download.error.message"))
                    .strip());
        } else if (Broadcasts.text(news, "dp.install.status").equals("FAILED")) {
            ending.complete(
                    ("Kura could not install it. " + Broadcasts.text(news, "dp.install.error.message")).strip());
        } else if (Broadcasts.text(news, "dp.install.status").equals("COMPLETED")) {
            ending.complete("");
        }
    }
}
