/** A plant's readings on their way to the cloud, live or from its history. */
@NullMarked
package org.ihp.health.publisher.readings;

import org.jspecify.annotations.NullMarked;
