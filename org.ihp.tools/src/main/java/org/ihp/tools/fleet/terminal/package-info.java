/** The flags and the tables that the fleet's commands share. */
@NullMarked
package org.ihp.tools.fleet.terminal;

import org.jspecify.annotations.NullMarked;
