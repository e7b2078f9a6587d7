/** One class for each sign of trouble, with the words in which a technician is told of it. */
@NullMarked
package org.ihp.msfa.health.evidence.indicator;

import org.jspecify.annotations.NullMarked;
