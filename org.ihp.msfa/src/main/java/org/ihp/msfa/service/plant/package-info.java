/** One plant's state, and the lock that guards it. */
@NullMarked
package org.ihp.msfa.service.plant;

import org.jspecify.annotations.NullMarked;
