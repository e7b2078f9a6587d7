/** A plant's long work, which runs without its lock: learning, loading, backup and restore. */
@NullMarked
package org.ihp.msfa.service.jobs;

import org.jspecify.annotations.NullMarked;
