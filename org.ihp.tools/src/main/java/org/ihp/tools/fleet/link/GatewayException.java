package org.ihp.tools.fleet.link;

import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.io.Text;

/** A gateway refused, was silent or made no sense. The message may quote it, and is safe to print. */
public final class GatewayException extends RefusedException {
    private static final long serialVersionUID = 1L;

    private enum Reason {
        SILENCE,
        UNKNOWN_RESOURCE,
        OTHER
    }

    private final Reason reason;

    public GatewayException(String message) {
        this(message, Reason.OTHER);
    }

    private GatewayException(String message, Reason reason) {
        super(Text.printable(message));
        this.reason = reason;
    }

    public static GatewayException silent(String message) {
        return new GatewayException(message, Reason.SILENCE);
    }

    static GatewayException unknownResource(String message) {
        return new GatewayException(message, Reason.UNKNOWN_RESOURCE);
    }

    /** Whether the answer was 404, as it is to a request that the gateway's release does not have. */
    public boolean isUnknownResource() {
        return reason == Reason.UNKNOWN_RESOURCE;
    }

    /** Whether nothing came back, so that the request may or may not have been carried out. */
    public boolean isSilent() {
        return reason == Reason.SILENCE;
    }
}
