/** Decides which sensor has which role. */
@NullMarked
package org.ihp.tools.log.columns;

import org.jspecify.annotations.NullMarked;
