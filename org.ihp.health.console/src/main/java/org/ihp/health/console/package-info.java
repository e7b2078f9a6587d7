/**
 * Puts the page behind the login of Kura's web console. Kura 5 and 6 each have a thin adapter, which starts only where
 * its console runs; the other one's classes are never loaded, so the imports of both are optional.
 */
@NullMarked
package org.ihp.health.console;

import org.jspecify.annotations.NullMarked;
