/** A plant's readings and daily reports through the years. */
@NullMarked
package org.ihp.msfa.store.history;

import org.jspecify.annotations.NullMarked;
