/** Files on their way to or from a plant: uploads and backups. */
@NullMarked
package org.ihp.msfa.store.transfer;

import org.jspecify.annotations.NullMarked;
