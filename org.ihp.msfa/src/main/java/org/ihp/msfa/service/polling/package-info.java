/** How readings arrive: from assets or a wire graph, once an interval. */
@NullMarked
package org.ihp.msfa.service.polling;

import org.jspecify.annotations.NullMarked;
