/** A monitor's settings, checked against the form that declares them. */
@NullMarked
package org.ihp.msfa.service.settings;

import org.jspecify.annotations.NullMarked;
