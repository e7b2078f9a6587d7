/** Runs a seeded, simulated site with the faults that are asked for, and knows the truth about it. */
@NullMarked
package org.ihp.tools.simulator;

import org.jspecify.annotations.NullMarked;
