/** How far off is it? The machinery that runs the indicators, and what they have to go by. */
@NullMarked
package org.ihp.msfa.health.evidence;

import org.jspecify.annotations.NullMarked;
