/** Matrices, normal distributions and the products that apply them. */
@NullMarked
package org.ihp.msfa.model.algebra;

import org.jspecify.annotations.NullMarked;
