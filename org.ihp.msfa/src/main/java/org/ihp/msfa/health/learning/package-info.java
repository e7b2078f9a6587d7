/** What becomes normal? Training, confirmation, and what each may not take in. */
@NullMarked
package org.ihp.msfa.health.learning;

import org.jspecify.annotations.NullMarked;
