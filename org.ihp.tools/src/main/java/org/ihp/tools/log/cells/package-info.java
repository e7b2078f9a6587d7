/** How one cell spells a number, a time, a unit or a name. */
@NullMarked
package org.ihp.tools.log.cells;

import org.jspecify.annotations.NullMarked;
