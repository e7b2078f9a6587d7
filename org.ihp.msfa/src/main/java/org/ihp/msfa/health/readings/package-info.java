/** Readings in bulk, and the arithmetic and words that every layer needs for them. */
@NullMarked
package org.ihp.msfa.health.readings;

import org.jspecify.annotations.NullMarked;
