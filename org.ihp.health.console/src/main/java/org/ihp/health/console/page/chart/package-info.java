/** Turns samples and daily health reports into the columns of numbers that the page draws. */
@NullMarked
package org.ihp.health.console.page.chart;

import org.jspecify.annotations.NullMarked;
