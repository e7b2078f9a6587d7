package org.ihp.msfa.model.mixture;

/**
 * How long work is carried out.
 *
 * @param threads changes how long it takes, never its result
 * @param checkpoint run often, on the calling thread; it throws to stop the work
 */
public record Effort(int threads, Runnable checkpoint) {}
