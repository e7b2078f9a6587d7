/** Reads the chosen sensors' times and values from every row. */
@NullMarked
package org.ihp.tools.log.rows;

import org.jspecify.annotations.NullMarked;
