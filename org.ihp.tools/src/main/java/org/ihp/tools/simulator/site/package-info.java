/** The traits that make one simulated site differ from another. */
@NullMarked
package org.ihp.tools.simulator.site;

import org.jspecify.annotations.NullMarked;
