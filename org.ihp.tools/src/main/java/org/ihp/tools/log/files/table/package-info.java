/** Rows of text cells, and the reading of CSV and its like. */
@NullMarked
package org.ihp.tools.log.files.table;

import org.jspecify.annotations.NullMarked;
