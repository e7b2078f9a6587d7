/** Plants on gateways: what can be asked of them, and what they answer. */
@NullMarked
package org.ihp.tools.fleet.remote;

import org.jspecify.annotations.NullMarked;
