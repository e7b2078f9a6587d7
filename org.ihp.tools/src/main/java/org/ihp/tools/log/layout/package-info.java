/** Finds a table's header, times and sensors. */
@NullMarked
package org.ihp.tools.log.layout;

import org.jspecify.annotations.NullMarked;
