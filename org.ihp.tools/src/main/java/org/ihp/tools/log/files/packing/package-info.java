/** Unpacks archives into temporary files, within the limit on the size of a log. */
@NullMarked
package org.ihp.tools.log.files.packing;

import org.jspecify.annotations.NullMarked;
