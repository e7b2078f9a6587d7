package org.ihp.msfa.health.expectation;

/** A value with its standard deviation. */
public record Estimate(double value, double deviation) {}
