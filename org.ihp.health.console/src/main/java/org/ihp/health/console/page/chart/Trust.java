package org.ihp.health.console.page.chart;

/** How far a value may be relied on to set an axis, least first. The page gets the ordinal. */
enum Trust {
    /** No thermometer reads this: an open probe, say. */
    IMPOSSIBLE,
    /** The monitor did not judge it, or it stands far from the values before it. */
    DOUBTFUL,
    BELIEVED
}
