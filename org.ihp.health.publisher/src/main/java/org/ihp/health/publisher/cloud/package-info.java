/** Kura's cloud publishers: what each type of connection needs, and what became of each message. */
@NullMarked
package org.ihp.health.publisher.cloud;

import org.jspecify.annotations.NullMarked;
