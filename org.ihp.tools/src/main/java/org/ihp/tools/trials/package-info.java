/** Runs the monitor through simulated sites and measured logs, to make the manual's detection tables. */
@NullMarked
package org.ihp.tools.trials;

import org.jspecify.annotations.NullMarked;
