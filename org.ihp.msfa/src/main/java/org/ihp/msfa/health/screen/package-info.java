/** Can this reading be believed? */
@NullMarked
package org.ihp.msfa.health.screen;

import org.jspecify.annotations.NullMarked;
