/** What is the plant doing? Off, starting, running steadily or defrosting; and on which duty. */
@NullMarked
package org.ihp.msfa.health.operation;

import org.jspecify.annotations.NullMarked;
