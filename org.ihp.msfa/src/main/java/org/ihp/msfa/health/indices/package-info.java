/** What do the four indices say, sample by sample and over hours? */
@NullMarked
package org.ihp.msfa.health.indices;

import org.jspecify.annotations.NullMarked;
