/** Event messages, kept on disk until the cloud and the webhook have each taken them. */
@NullMarked
package org.ihp.health.publisher.outbox;

import org.jspecify.annotations.NullMarked;
