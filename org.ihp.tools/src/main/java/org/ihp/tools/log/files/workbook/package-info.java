/** Reads the sheets of xlsx, xls and ods workbooks as tables. */
@NullMarked
package org.ihp.tools.log.files.workbook;

import org.jspecify.annotations.NullMarked;
