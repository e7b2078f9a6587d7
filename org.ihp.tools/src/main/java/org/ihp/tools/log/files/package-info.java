/** Turns files of any format into tables of text cells. */
@NullMarked
package org.ihp.tools.log.files;

import org.jspecify.annotations.NullMarked;
