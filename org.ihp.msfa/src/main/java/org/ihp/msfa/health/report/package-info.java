/** How much is left, and by when must someone act? The figures of a health report, and the gauges. */
@NullMarked
package org.ihp.msfa.health.report;

import org.jspecify.annotations.NullMarked;
