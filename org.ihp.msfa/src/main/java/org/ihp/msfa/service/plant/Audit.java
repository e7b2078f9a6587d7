package org.ihp.msfa.service.plant;

import org.eclipse.kura.audit.AuditContext;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.RefusedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes to Kura's audit log. */
public final class Audit {
    /** Who asks, when the settings form does. */
    public static final String BY_FORM = "settings form";

    private static final Logger LOG = LoggerFactory.getLogger("AuditLogger");

    private Audit() {}

    public static void success(String plant, String action, ChangeRequest request) {
        LOG.info("{} IHP Health - Success - {}", AuditContext.currentOrInternal(), line(plant, action, request, ""));
    }

    public static void failure(String plant, String action, ChangeRequest request, RefusedException refusal) {
        LOG.warn(
                "{} IHP Health - Failure - {}",
                AuditContext.currentOrInternal(),
                line(plant, action, request, " - " + refusal.getMessage()));
    }

    /** Users' text cannot start a line of its own. */
    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }

    private static String line(String plant, String action, ChangeRequest request, String outcome) {
        return oneLine(action + ", plant " + plant + ", by " + request.by()
                + (request.why().isEmpty() ? "" : ", because: " + request.why()) + outcome);
    }
}
