/** The commands of {@code ihp fleet}. */
@NullMarked
package org.ihp.tools.fleet;

import org.jspecify.annotations.NullMarked;
