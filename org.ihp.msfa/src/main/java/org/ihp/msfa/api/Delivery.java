package org.ihp.msfa.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that carries events to people. Monitors show its troubles in their status, and the page can try it. */
@ConsumerType
public interface Delivery {
    /** What keeps this plant's messages from leaving now. It returns at once, and must not call a monitor. */
    List<PlantStatus.Problem> problems(String plant);

    /**
     * Posts a test message to the webhook, and waits for the answer.
     *
     * @return what happened, for a technician
     * @throws RefusedException with the cause, if no webhook is set or it did not take the message
     */
    String sendTest(String plant, ChangeRequest request);

    /** Whether a post to the webhook awaits its answer. A simulation holds its clock meanwhile. */
    default boolean isPosting() {
        return false;
    }
}
