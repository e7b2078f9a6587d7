package org.ihp.msfa.health.indices;

import org.ihp.msfa.api.EventKind;

/**
 * What the four indices say of the last hours.
 *
 * @param kind always a new pattern on a heating plant; it means nothing while the strength is low
 * @param strength 1 is enough for an event, and under 0.5 is quiet; 0 when nothing can be said
 * @param hours for how long the evidence has built up; 0 while it is quiet
 * @param judgedShare of the samples of about the last six hours, the share that had indices
 * @param phrase what was seen, in whole sentences; empty while it is quiet
 */
public record IndexVerdict(EventKind kind, double strength, int hours, double judgedShare, String phrase) {}
