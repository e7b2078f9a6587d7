/** The stored forms of a model's header and of the watch's state, and how their earlier formats are read. */
@NullMarked
package org.ihp.msfa.store.model;

import org.jspecify.annotations.NullMarked;
