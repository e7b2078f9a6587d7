/** Adds a plant from the page: shows live values for what the form holds, and creates the components in Kura. */
@NullMarked
package org.ihp.health.console.setup;

import org.jspecify.annotations.NullMarked;
