package org.ihp.msfa.health.expectation;

import org.ihp.msfa.health.operation.Piece;

/**
 * A piece beside what was expected of it.
 *
 * @param share its output over a healthy plant's in the conditions that the channels show
 * @param weather the part of that share that is put down to weather or demand that they do not show
 */
public record Judged(Piece piece, double share, double weather) {}
