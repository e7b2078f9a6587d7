package org.ihp.msfa.health.expectation;

/** What is expected of a {@link Piece}. A plant has an {@link Expectation} for each that its channels allow. */
public enum Quantity {
    /** Outlet less inlet. */
    LIFT,
    /** Lift times flow. */
    HEAT,
    /** Heat, or lift without a flow channel, for the electric power drawn. */
    EFFICIENCY,
    /** The flow of water. */
    FLOW
}
