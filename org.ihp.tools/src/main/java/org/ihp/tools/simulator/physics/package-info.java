/** Weather, water, machines, control and instruments of a simulated site, a minute at a time. */
@NullMarked
package org.ihp.tools.simulator.physics;

import org.jspecify.annotations.NullMarked;
