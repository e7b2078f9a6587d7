/** Reads a chosen column's cells as values of its role: a temperature, a state, a rate or a mode. */
@NullMarked
package org.ihp.tools.log.values;

import org.jspecify.annotations.NullMarked;
