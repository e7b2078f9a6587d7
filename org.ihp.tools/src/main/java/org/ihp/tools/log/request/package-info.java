/** What the user has said about a log, the limits, and what is said back. */
@NullMarked
package org.ihp.tools.log.request;

import org.jspecify.annotations.NullMarked;
