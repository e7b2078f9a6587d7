/** {@code ihp check} and {@code ihp replay}: judges a log of any length as a stream, and says what was found. */
@NullMarked
package org.ihp.tools.replay;

import org.jspecify.annotations.NullMarked;
