/** Logs for the commands. A log passes through {@code files}, {@code layout}, {@code columns}, {@code rows} and {@code series}, in that order. */
@NullMarked
package org.ihp.tools.log;

import org.jspecify.annotations.NullMarked;
