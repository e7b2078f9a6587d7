/** Makes operating patterns of clusters: their slow features, their limits and the four indices (Eqs. 9 to 19). */
@NullMarked
package org.ihp.msfa.model.patterns;

import org.jspecify.annotations.NullMarked;
