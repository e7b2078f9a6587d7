/** Takes a package to a gateway, and finds out what its monitors made of it. */
@NullMarked
package org.ihp.tools.fleet.rollout;

import org.jspecify.annotations.NullMarked;
