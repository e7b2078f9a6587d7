/** Reads JSON of any shape as a table. */
@NullMarked
package org.ihp.tools.log.files.json;

import org.jspecify.annotations.NullMarked;
