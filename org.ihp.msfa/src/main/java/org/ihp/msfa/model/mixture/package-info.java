/** Sorts windows of readings into clusters: a Gaussian mixture, fitted by EM (Eqs. 2 to 8). */
@NullMarked
package org.ihp.msfa.model.mixture;

import org.jspecify.annotations.NullMarked;
