/** Waits and elapsed time that a clock which is set cannot upset. */
@NullMarked
package org.ihp.health.publisher.time;

import org.jspecify.annotations.NullMarked;
