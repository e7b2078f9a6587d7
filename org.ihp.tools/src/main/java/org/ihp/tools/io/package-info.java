/** What the commands share: their files, their progress, their exit codes and the flags of training. */
@NullMarked
package org.ihp.tools.io;

import org.jspecify.annotations.NullMarked;
