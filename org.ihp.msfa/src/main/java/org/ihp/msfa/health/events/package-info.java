/** What do we tell a person? */
@NullMarked
package org.ihp.msfa.health.events;

import org.jspecify.annotations.NullMarked;
