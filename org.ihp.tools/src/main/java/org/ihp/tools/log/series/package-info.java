/** Keeps each sensor's readings in order of time, and puts them on one grid. */
@NullMarked
package org.ihp.tools.log.series;

import org.jspecify.annotations.NullMarked;
