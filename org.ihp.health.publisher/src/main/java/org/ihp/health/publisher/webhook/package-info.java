/** Posts events to a web address, in the form that the service behind it wants. */
@NullMarked
package org.ihp.health.publisher.webhook;

import org.jspecify.annotations.NullMarked;
