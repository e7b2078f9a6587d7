/** Files that a power cut cannot leave half written, and whose damage is noticed. */
@NullMarked
package org.ihp.msfa.store.disk;

import org.jspecify.annotations.NullMarked;
