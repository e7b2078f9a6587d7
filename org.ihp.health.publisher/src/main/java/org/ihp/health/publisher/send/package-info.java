/** Decides what is sent when, and reports what cannot be. */
@NullMarked
package org.ihp.health.publisher.send;

import org.jspecify.annotations.NullMarked;
