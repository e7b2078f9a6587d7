/** The {@code ihp} command with its help, and the subcommands that make and show models. */
@NullMarked
package org.ihp.tools.cli;

import org.jspecify.annotations.NullMarked;
